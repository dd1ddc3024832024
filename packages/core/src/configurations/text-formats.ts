const date = /^(\d{4})-(\d\d)-(\d\d)$/;
const time = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)?$/;
const uuid = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const daysInMonth = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function isDate(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = date.exec(text)?.map(Number) ?? [];
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (month === 2 && leap ? 29 : (daysInMonth[month - 1] ?? 0));
}

/** The field types whose answer is a string of a fixed form. */
export const textFormats = {
  date: { fits: isDate, message: "Must be a calendar date such as 2026-03-31." },
  time: {
    fits: (text: string): boolean => time.test(text),
    message: "Must be a time such as 14:30 or 14:30:00+03:00.",
  },
  datetime: {
    fits: (text: string): boolean =>
      isDate(text.slice(0, 10)) && text[10] === "T" && time.test(text.slice(11)),
    message: "Must be a date and time such as 2026-03-31T14:30:00Z.",
  },
  image: {
    fits: (text: string): boolean => uuid.test(text),
    message: "Must be the id of an image, which is a UUID.",
  },
};
