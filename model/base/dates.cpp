#include "model/base/dates.h"

#include "model/base/json_text.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace sheetsmith {
namespace {

class DateReader
{
    Q_DECLARE_TR_FUNCTIONS(DateReader)

public:
    explicit DateReader(Json value)
        : m_value(std::move(value))
    {}

    QString read() const
    {
        static const QRegularExpression milliseconds(R"(\A-?\d{9,}\z)");
        static const QRegularExpression timed(
            R"(\A(?<day>.+?)(?:(?<=\d)T|,? (?:at )?)(?<hour>\d{1,2}(?=:)|(?<=\dT)\d\d):?(?<minute>\d\d))"
            R"((?::?(?<second>\d\d)(?:[.,](?<fraction>\d+))?)? ?(?:(?<half>[ap])\.?m\.?)? ?(?:Z|UTC|GMT)?)"
            R"((?:(?<sign>[+-])(?<hours>[01]\d)(?::?(?<minutes>[0-5]\d))?(?: \(.*\))?)?\z)",
            QRegularExpression::CaseInsensitiveOption);
        const QString text = m_value.toString().simplified();
        if (m_value.isNumber() || milliseconds.match(text).hasMatch())
            return sinceEpoch(m_value.toNumber(text.toDouble()));
        const QRegularExpressionMatch time = timed.match(text);
        return time.hasMatch() ? inUtc(day(time.captured("day")), time) : day(text).toString(Qt::ISODate);
    }

    /// Names of months and weekdays are read in all of these, so that a file means the same to every user.
    static QList<QLocale> locales() { return {QLocale::c(), QLocale(QLocale::German), QLocale()}; }

private:
    struct Reading {
        QString year;
        QString month;
        QString day;
    };

    [[noreturn]] void refuse(const QString& cause) const { fail(cause.arg(describe(m_value))); }

    QString stored(const QDateTime& moment) const
    {
        if (!moment.isValid() || moment.date().year() < 1 || moment.date().year() > 9999)
            refuse(tr("%1 is outside the years 1 to 9999."));
        return moment.toString(Qt::ISODateWithMs);
    }

    QString sinceEpoch(double milliseconds) const
    {
        return stored(std::abs(milliseconds) < 1e15 ? QDateTime::fromMSecsSinceEpoch(qint64(milliseconds), Qt::UTC)
                                                    : QDateTime());
    }

    QString inUtc(QDate date, const QRegularExpressionMatch& match) const
    {
        const auto number = [&match](const char* name) { return match.captured(name).toInt(); };
        const QString half = match.captured("half").toLower();
        const int hour = half.isEmpty() ? number("hour") : number("hour") % 12 + (half == u"p" ? 12 : 0);
        const QTime time(hour, number("minute"), number("second"),
                         match.captured("fraction").leftJustified(3, '0', true).toInt());
        if (!time.isValid() || (!half.isEmpty() && number("hour") > 12))
            refuse(tr("%1 names a time that no day has."));
        const int offset = (number("hours") * 60 + number("minutes")) * (match.captured("sign") == u"-" ? -60 : 60);
        return stored(QDateTime(date, time, Qt::UTC).addSecs(-offset));
    }

    /// 1 for the first of `count` names; 0 if the word is none of them, nor the start of one.
    template <typename NameOf>
    static int numberOfName(const QString& word, int count, const NameOf& nameOf)
    {
        for (const QLocale& locale : locales()) {
            for (int number = 1; number <= count; ++number) {
                const QString name = nameOf(locale, number);
                if (word.size() >= std::min<qsizetype>(3, name.size()) && name.startsWith(word, Qt::CaseInsensitive))
                    return number;
            }
        }
        return 0;
    }

    static QList<Reading> readingsOfWords(const QString& text)
    {
        static const QRegularExpression separators(R"([ ,./-]+)");
        static const QRegularExpression numeral(R"(\A(\d{1,4})(?:st|nd|rd|th)?\z)");
        QStringList numbers;
        QStringList words;
        for (const QString& word : text.toLower().split(separators, Qt::SkipEmptyParts)) {
            if (const QRegularExpressionMatch match = numeral.match(word); match.hasMatch())
                numbers.append(match.captured(1));
            else if (word != u"of")
                words.append(word);
        }
        const auto dayName = [](const QLocale& locale, int number) { return locale.dayName(number); };
        const auto monthName = [](const QLocale& locale, int number) { return locale.monthName(number); };
        if (words.size() == 2 && numberOfName(words.first(), 7, dayName) > 0)
            words.removeFirst();
        const int month = words.size() == 1 ? numberOfName(words.first(), 12, monthName) : 0;
        if (month == 0 || numbers.size() != 2)
            return {};
        if (numbers.first().size() > 2)
            numbers.swapItemsAt(0, 1);
        return {{numbers.last(), QString::number(month), numbers.first()}};
    }

    static QList<Reading> readingsOf(const QString& text)
    {
        static const QRegularExpression compact(R"(\A(\d{4})(\d\d)(\d\d)\z)");
        static const QRegularExpression figures(R"(\A(\d{1,4})([./-]) ?(\d{1,2})\2 ?(\d{1,4})\.?\z)");
        if (const QRegularExpressionMatch match = compact.match(text); match.hasMatch())
            return {{match.captured(1), match.captured(2), match.captured(3)}};
        const QRegularExpressionMatch match = figures.match(text);
        if (!match.hasMatch())
            return readingsOfWords(text);
        const QString first = match.captured(1);
        const QString middle = match.captured(3);
        const QString last = match.captured(4);
        if (first.size() > 2)
            return {{first, middle, last}};
        // Those who write dots put the day first.
        if (match.captured(2) == u".")
            return {{last, middle, first}};
        QList<Reading> readings{{last, middle, first}, {last, first, middle}};
        if (last.size() <= 2 && first.size() == 2)
            readings.append({first, middle, last});
        return readings;
    }

    QDate day(const QString& text) const
    {
        const QList<Reading> readings = readingsOf(text);
        if (readings.isEmpty() || readings.first().year.size() == 3)
            refuse(tr("%1 is not a date. Write it as 2024-03-05 or as 5 March 2024."));
        const bool lacksCentury = readings.first().year.size() <= 2;
        QStringList spelled;
        QDate found;
        for (const Reading& reading : readings) {
            for (const int century : lacksCentury ? QList{1900, 2000} : QList{0}) {
                const QDate date(century + reading.year.toInt(), reading.month.toInt(), reading.day.toInt());
                if (date.isValid()) {
                    found = date;
                    spelled.append(QLocale().toString(date, "d MMMM yyyy"));
                }
            }
        }
        spelled.removeDuplicates();
        if (spelled.isEmpty())
            refuse(tr("%1 names a day that the calendar does not have."));
        if (spelled.size() == 1 && !lacksCentury)
            return found;
        fail((lacksCentury ? tr("%1 is ambiguous: it could be %2. Write the year in full.")
                           : tr("%1 is ambiguous: it could be %2. Write the month as a word, or the year first."))
                 .arg(describe(m_value), spelled.join(tr(" or "))));
    }

    Json m_value;
};

} // namespace

Result<QString> readDate(const Json& value)
{
    return guarded([&] { return DateReader(value).read(); });
}

QDateTime momentOf(const Json& value)
{
    const QString text = readDate(value).valueOr({});
    return text.contains('T') ? QDateTime::fromString(text, Qt::ISODateWithMs)
                              : QDate::fromString(text, Qt::ISODate).startOfDay(Qt::UTC);
}

QString dateInWords(const Json& value)
{
    const QString text = readDate(value).valueOr({});
    if (text.isEmpty())
        return {};
    const QDateTime moment = momentOf(text);
    // The figures stay ASCII in every language.
    const QString day =
        QString("%1 %2 %3").arg(moment.date().day()).arg(QLocale().monthName(moment.date().month()), text.left(4));
    const QTime time = moment.time();
    const char* format = time.msec() != 0 ? "HH:mm:ss.zzz" : time.second() != 0 ? "HH:mm:ss" : "HH:mm";
    return text.contains('T') ? day + ' ' + time.toString(format) + " UTC" : day;
}

} // namespace sheetsmith
