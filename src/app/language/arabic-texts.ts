import type { germanTexts } from './german-texts';

/** The pages' own texts, by their English. One that is missing here shows in English. */
export const arabicTexts: Partial<typeof germanTexts> = {
  // Every page
  'Sign-up': 'التسجيل',
  Order: 'الطلب',
  Material: 'Material',
  Playground: 'ساحة التجربة',
  'Things to try': 'أشياء للتجربة',
  'A warning': 'تحذير',
  'The request failed. Try again.': 'فشل الطلب. أعد المحاولة.',

  // Sign-up
  'Create an account': 'أنشئ حسابًا',
  'One set of rules checks this form, the service behind it and the API.':
    'مجموعة واحدة من القواعد تتحقق من هذا النموذج ومن الخدمة التي خلفه ومن الخادم.',
  'Email address': 'البريد الإلكتروني',
  Password: 'كلمة المرور',
  'Repeat the password': 'تأكيد كلمة المرور',
  Plan: 'الباقة',
  Seats: 'المقاعد',
  'This is for a company': 'هذا الحساب لشركة',
  'VAT number': 'الرقم الضريبي',
  'Create account': 'إنشاء الحساب',
  'Your account is ready.': 'حسابك جاهز.',
  'As you type': 'أثناء الكتابة',
  'A short password blocks. One with 12345 in it only warns.':
    'كلمة المرور القصيرة تمنع الإرسال، والتي تتضمن 12345 تُظهر تحذيرًا فقط.',
  'Asking the server': 'سؤال الخادم',
  'The address taken@example.com has an account.': 'يوجد حساب بالعنوان taken@example.com.',
  'Business rules in a service': 'قواعد العمل في خدمة',
  'Submit the Team plan with one seat.': 'أرسل النموذج بباقة Team ومقعد واحد.',
  'Before the request': 'قبل الطلب',
  'Create the same account twice. The second request is never sent.': 'أنشئ الحساب نفسه مرتين. لن يُرسل الطلب الثاني.',
  'One control at a time': 'كل حقل على حدة',
  'Is this address free?': 'هل هذا العنوان متاح؟',
  'Team name': 'اسم الفريق',

  // Order
  'Place an order': 'قدّم طلبًا',
  'Nested groups, rows and a credit limit, bound with one line.':
    'مجموعات متداخلة وبنود وحد ائتماني، مربوطة بسطر واحد.',
  'Loading the rules…': 'جارٍ تحميل القواعد…',
  'The rules could not be loaded.': 'تعذر تحميل القواعد.',
  'Try again': 'أعد المحاولة',
  'Ship to': 'عنوان الشحن',
  'Bill to': 'عنوان الفاتورة',
  'Bill another address': 'إرسال الفاتورة إلى عنوان آخر',
  Street: 'الشارع',
  Postcode: 'الرمز البريدي',
  City: 'المدينة',
  Lines: 'البنود',
  Product: 'المنتج',
  Quantity: 'الكمية',
  'Choose…': 'اختر…',
  Keyboard: 'لوحة مفاتيح',
  Monitor: 'شاشة',
  Cable: 'كابل',
  Webcam: 'كاميرا ويب',
  'Add a line': 'إضافة بند',
  'Move up line': 'نقل إلى الأعلى: البند',
  'Remove line': 'حذف البند',
  Total: 'المجموع',
  'Credit limit': 'الحد الائتماني',
  'Raise the limit': 'رفع الحد',
  'Your limit was raised.': 'تم رفع حدك.',
  'Place order': 'إرسال الطلب',
  'Thank you. Your order number:': 'شكرًا لك. رقم طلبك:',
  'Rules from a file': 'قواعد من ملف',
  'The address rules come from the API, which checks with the same file.':
    'تأتي قواعد العنوان من الخادم الذي يتحقق بالملف نفسه.',
  'Across rows': 'بين البنود',
  'Choose a product twice, then move or remove a row.': 'اختر منتجًا مرتين، ثم انقل أحد البنود أو احذفه.',
  'A signal': 'إشارة',
  'Order five monitors, then raise the limit.': 'اطلب خمس شاشات، ثم ارفع الحد.',
  'Order 30 cables. The order still goes through.': 'اطلب 30 كابلًا. سيُقبل الطلب رغم التحذير.',
  'Only the server knows': 'ما يعرفه الخادم وحده',
  'Webcams are out of stock.': 'نفدت كاميرات الويب.',

  // Material
  'Book a table': 'احجز طاولة',
  'The same binding, drawn by Angular Material.': 'الربط نفسه، معروضًا باستخدام Angular Material.',
  Name: 'الاسم',
  Day: 'اليوم',
  Guests: 'الضيوف',
  'Call me to confirm': 'اتصلوا بي للتأكيد',
  Phone: 'الهاتف',
  'Seating plan, as a PDF or an image': 'مخطط الجلوس، بصيغة PDF أو صورة',
  'Book the table': 'حجز الطاولة',
  'Thank you. Your booking number:': 'شكرًا لك. رقم حجزك:',
  Errors: 'الأخطاء',
  'Choose a day in the past. The date in the message follows the language.':
    'اختر يومًا مضى. يتبع التاريخ في الرسالة اللغة المختارة.',
  'Bring 12 guests. The warning shows as a hint.': 'أحضر 12 ضيفًا. يظهر التحذير كتلميح.',
  'The asterisk': 'النجمة',
  'Ask for a call, and the phone number becomes required.': 'اطلب اتصالًا، فيصبح رقم الهاتف مطلوبًا.',
  'A file': 'ملف',
  'Choose a plan of over 1 MB. The API checks the file and the day with the same rules.':
    'اختر مخططًا يزيد عن 1 م.ب. يتحقق الخادم من الملف واليوم بالقواعد نفسها.',

  // Signal form
  'Signal form': 'نموذج الإشارات',
  'The sign-up page again, with the same rules and components.': 'صفحة التسجيل مرة أخرى، بالقواعد والمكوّنات نفسها.',

  // Wizard
  Wizard: 'المعالج',
  'Subscribe to a vegetable box': 'اشترك في صندوق خضار',
  'One form and one binding, over three steps.': 'نموذج واحد وربط واحد، في ثلاث خطوات.',
  Contact: 'بيانات الاتصال',
  Delivery: 'التوصيل',
  Address: 'العنوان',
  'Your box': 'صندوقك',
  Size: 'الحجم',
  Small: 'صغير',
  Medium: 'متوسط',
  Large: 'كبير',
  'I accept the terms': 'أوافق على الشروط',
  Next: 'التالي',
  Back: 'رجوع',
  Subscribe: 'اشترك',
  'Sending…': 'جارٍ الإرسال…',
  'Thank you. Your subscription number:': 'شكرًا لك. رقم اشتراكك:',
  'A step check': 'التحقق من خطوة',
  'Press Next on an empty step. Only that step shows its errors.':
    'اضغط «التالي» في خطوة فارغة. تعرض تلك الخطوة وحدها أخطاءها.',
  'A sub-form': 'نموذج فرعي',
  'The address is one control. Leave out the city, and the focus goes to that input.':
    'العنوان عنصر تحكم واحد. اترك المدينة فارغة، فينتقل التركيز إلى حقلها.',
  'Use a postcode that starts with 9, and subscribe. You are taken back to it.':
    'استخدم رمزًا بريديًا يبدأ بالرقم 9 ثم اشترك. ستُعاد إلى حقله.',

  // Playground
  'The rule set named “record” checks the record. After a mistake, the last good rules stay in force.':
    'تتحقق مجموعة القواعد «record» من السجل. عند وقوع خطأ تبقى آخر قواعد سليمة سارية.',
  'Rule file': 'ملف القواعد',
  Record: 'السجل',
  'JSON sample': 'مثال JSON',
  'XML sample': 'مثال XML',
  Results: 'النتائج',
  Trace: 'التتبع',
  'The record is valid.': 'السجل صالح.',
  'The record is not valid.': 'السجل غير صالح.',
};
