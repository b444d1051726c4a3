import type { Messages } from 'ngx-rulebook';
import type { Locale } from './locale';

/** Translations for the rules that have a message of their own, by rule name. The library's languages do the rest. */
export const ownMessages: Record<Locale, Messages> = {
  en: {},
  de: {
    emailFree: 'Diese Adresse hat schon ein Konto.',
    guessable: 'Dieses Passwort ist leicht zu erraten.',
    sameAs: 'Die Passwörter stimmen nicht überein.',
    plan: 'Dieser Tarif passt nicht.',
    starterSeats: 'Starter hat 1 bis 3 Plätze.',
    teamSeats: 'Team hat 4 bis 50 Plätze.',
    teamCompany: 'Team ist für Unternehmen.',
    postcode: 'Eine Postleitzahl hat fünf Ziffern.',
    hasLines: 'Fügen Sie mindestens eine Position hinzu.',
    productChosen: 'Wählen Sie einen Artikel.',
    unique: 'Dieser Artikel ist doppelt.',
    bulk: 'Mehr als {max} Stück dauern eine Woche länger.',
    withinCredit: 'Die Summe liegt über Ihrem Kreditlimit.',
    outOfStock: 'Nicht genug auf Lager.',
    largeParty: 'Mehr als {max} Gäste sitzen an zwei Tischen.',
    phone: 'Geben Sie 6 bis 20 Ziffern ein.',
  },
  ar: {
    emailFree: 'يوجد حساب بهذا العنوان.',
    guessable: 'يسهل تخمين كلمة المرور هذه.',
    sameAs: 'كلمتا المرور غير متطابقتين.',
    plan: 'هذه الباقة غير مناسبة.',
    starterSeats: 'تضم باقة Starter من مقعد واحد إلى 3 مقاعد.',
    teamSeats: 'تضم باقة Team من 4 مقاعد إلى 50 مقعدًا.',
    teamCompany: 'باقة Team مخصصة للشركات.',
    postcode: 'يتكون الرمز البريدي من خمسة أرقام.',
    hasLines: 'أضف بندًا واحدًا على الأقل.',
    productChosen: 'اختر منتجًا.',
    unique: 'هذا المنتج مكرر.',
    bulk: 'تستغرق الكمية التي تزيد عن {max} أسبوعًا إضافيًا.',
    withinCredit: 'يتجاوز المجموع حدك الائتماني.',
    outOfStock: 'الكمية المتوفرة غير كافية.',
    largeParty: 'إذا زاد عدد الضيوف عن {max} جلسوا على طاولتين.',
    phone: 'أدخل من 6 أرقام إلى 20 رقمًا.',
  },
};
