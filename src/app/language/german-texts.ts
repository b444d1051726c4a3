/** The pages' own texts, by their English. */
export const germanTexts = {
  // Every page
  'Sign-up': 'Registrierung',
  Order: 'Bestellung',
  Material: 'Material',
  Playground: 'Spielwiese',
  'Things to try': 'Zum Ausprobieren',
  'A warning': 'Eine Warnung',
  'The request failed. Try again.': 'Die Anfrage ist fehlgeschlagen. Versuchen Sie es erneut.',

  // Sign-up
  'Create an account': 'Ein Konto anlegen',
  'One set of rules checks this form, the service behind it and the API.':
    'Dieselben Regeln prüfen dieses Formular, den Service dahinter und die API.',
  'Email address': 'E-Mail-Adresse',
  Password: 'Passwort',
  'Repeat the password': 'Passwort wiederholen',
  Plan: 'Tarif',
  Seats: 'Plätze',
  'This is for a company': 'Für ein Unternehmen',
  'VAT number': 'USt-IdNr.',
  'Create account': 'Konto anlegen',
  'Your account is ready.': 'Ihr Konto ist angelegt.',
  'As you type': 'Beim Tippen',
  'A short password blocks. One with 12345 in it only warns.':
    'Ein kurzes Passwort blockiert. Eines mit 12345 löst nur eine Warnung aus.',
  'Asking the server': 'Rückfrage beim Server',
  'The address taken@example.com has an account.': 'Die Adresse taken@example.com hat schon ein Konto.',
  'Business rules in a service': 'Geschäftsregeln im Service',
  'Submit the Team plan with one seat.': 'Senden Sie den Tarif Team mit einem Platz ab.',
  'Before the request': 'Vor der Anfrage',
  'Create the same account twice. The second request is never sent.':
    'Legen Sie dasselbe Konto zweimal an. Die zweite Anfrage wird nie gesendet.',
  'One control at a time': 'Einzelne Felder',
  'Is this address free?': 'Ist diese Adresse frei?',
  'Team name': 'Teamname',

  // Order
  'Place an order': 'Eine Bestellung aufgeben',
  'Nested groups, rows and a credit limit, bound with one line.':
    'Verschachtelte Gruppen, Positionen und ein Kreditlimit, mit einer Zeile Code gebunden.',
  'Loading the rules…': 'Die Regeln werden geladen…',
  'The rules could not be loaded.': 'Die Regeln konnten nicht geladen werden.',
  'Try again': 'Erneut versuchen',
  'Ship to': 'Lieferadresse',
  'Bill to': 'Rechnungsadresse',
  'Bill another address': 'Abweichende Rechnungsadresse',
  Street: 'Straße',
  Postcode: 'Postleitzahl',
  City: 'Ort',
  Lines: 'Positionen',
  Product: 'Artikel',
  Quantity: 'Menge',
  'Choose…': 'Auswählen…',
  Keyboard: 'Tastatur',
  Monitor: 'Monitor',
  Cable: 'Kabel',
  Webcam: 'Webcam',
  'Add a line': 'Position hinzufügen',
  'Move up line': 'Nach oben: Position',
  'Remove line': 'Entfernen: Position',
  Total: 'Summe',
  'Credit limit': 'Kreditlimit',
  'Raise the limit': 'Limit erhöhen',
  'Your limit was raised.': 'Ihr Limit wurde erhöht.',
  'Place order': 'Bestellen',
  'Thank you. Your order number:': 'Vielen Dank. Ihre Bestellnummer:',
  'Rules from a file': 'Regeln aus einer Datei',
  'The address rules come from the API, which checks with the same file.':
    'Die Adressregeln kommen von der API, die mit derselben Datei prüft.',
  'Across rows': 'Über Positionen hinweg',
  'Choose a product twice, then move or remove a row.':
    'Wählen Sie einen Artikel zweimal. Verschieben oder entfernen Sie dann eine Position.',
  'A signal': 'Ein Signal',
  'Order five monitors, then raise the limit.': 'Bestellen Sie fünf Monitore und erhöhen Sie dann das Limit.',
  'Order 30 cables. The order still goes through.': 'Bestellen Sie 30 Kabel. Die Bestellung geht trotzdem durch.',
  'Only the server knows': 'Was nur der Server weiß',
  'Webcams are out of stock.': 'Webcams sind ausverkauft.',

  // Material
  'Book a table': 'Einen Tisch reservieren',
  'The same binding, drawn by Angular Material.': 'Dieselbe Bindung, dargestellt mit Angular Material.',
  Name: 'Name',
  Day: 'Tag',
  Guests: 'Gäste',
  'Call me to confirm': 'Zur Bestätigung anrufen',
  Phone: 'Telefon',
  'Seating plan, as a PDF or an image': 'Sitzplan, als PDF oder Bild',
  'Book the table': 'Tisch reservieren',
  'Thank you. Your booking number:': 'Vielen Dank. Ihre Reservierungsnummer:',
  Errors: 'Fehler',
  'Choose a day in the past. The date in the message follows the language.':
    'Wählen Sie einen vergangenen Tag. Das Datum in der Meldung folgt der Sprache.',
  'Bring 12 guests. The warning shows as a hint.': 'Kommen Sie mit 12 Gästen. Die Warnung erscheint als Hinweis.',
  'The asterisk': 'Das Sternchen',
  'Ask for a call, and the phone number becomes required.':
    'Bitten Sie um einen Anruf, und die Telefonnummer wird zum Pflichtfeld.',
  'A file': 'Eine Datei',
  'Choose a plan of over 1 MB. The API checks the file and the day with the same rules.':
    'Wählen Sie einen Plan mit mehr als 1 MB. Die API prüft die Datei und den Tag mit denselben Regeln.',

  // Signal form
  'Signal form': 'Signal-Formular',
  'The sign-up page again, with the same rules and components.':
    'Noch einmal die Registrierung, mit denselben Regeln und Komponenten.',

  // Wizard
  Wizard: 'Assistent',
  'Subscribe to a vegetable box': 'Eine Gemüsekiste abonnieren',
  'One form and one binding, over three steps.': 'Ein Formular und eine Bindung, in drei Schritten.',
  Contact: 'Kontakt',
  Delivery: 'Lieferung',
  Address: 'Adresse',
  'Your box': 'Ihre Kiste',
  Size: 'Größe',
  Small: 'Klein',
  Medium: 'Mittel',
  Large: 'Groß',
  'I accept the terms': 'Ich akzeptiere die Bedingungen',
  Next: 'Weiter',
  Back: 'Zurück',
  Subscribe: 'Abonnieren',
  'Sending…': 'Wird gesendet…',
  'Thank you. Your subscription number:': 'Vielen Dank. Ihre Abonummer:',
  'A step check': 'Einen Schritt prüfen',
  'Press Next on an empty step. Only that step shows its errors.':
    'Drücken Sie in einem leeren Schritt auf Weiter. Nur dieser Schritt zeigt seine Fehler.',
  'A sub-form': 'Ein Unterformular',
  'The address is one control. Leave out the city, and the focus goes to that input.':
    'Die Adresse ist ein einziges Steuerelement. Lassen Sie den Ort weg, und der Fokus geht in dieses Feld.',
  'Use a postcode that starts with 9, and subscribe. You are taken back to it.':
    'Abonnieren Sie mit einer Postleitzahl, die mit 9 beginnt. Sie werden zu ihr zurückgeführt.',

  // Playground
  'The rule set named “record” checks the record. After a mistake, the last good rules stay in force.':
    'Der Regelsatz „record“ prüft den Datensatz. Nach einem Fehler gelten die letzten fehlerfreien Regeln weiter.',
  'Rule file': 'Regeldatei',
  Record: 'Datensatz',
  'JSON sample': 'JSON-Beispiel',
  'XML sample': 'XML-Beispiel',
  Results: 'Ergebnisse',
  Trace: 'Ablauf',
  'The record is valid.': 'Der Datensatz ist gültig.',
  'The record is not valid.': 'Der Datensatz ist ungültig.',
};
