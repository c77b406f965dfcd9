#include "model/schema/file_field.h"

#include "model/base/file_content.h"
#include "model/base/json_text.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace sheetsmith {

Json FileField::fromText(const QString& text) const
{
    return text.isEmpty() && isNullable() ? Json(nullptr) : Field::fromText(text);
}

Json FileField::cleanValue(const Json& value, Check& check) const
{
    if (!isFileValue(value))
        refuse(check,
               Field::tr("%1 is not a file that the world stores. On the command line, add one with @ before its "
                         "path.")
                   .arg(describe(value)));
    else if (const QString cause = brokenFileRule(value); !cause.isEmpty())
        refuse(check, cause);
    return value;
}

QString FileField::brokenFileRule(const Json& file) const
{
    const QString name = describe(file["name"]);
    const QString type = file["mediaType"].toString();
    const QStringList wanted = fileTypesOf(option("filetype"));
    if (!wanted.isEmpty() &&
        std::none_of(wanted.begin(), wanted.end(), [&](const QString& each) { return hasFileType(type, each); }))
        return Field::tr("The content of %1 is %2, but this field takes only: %3.").arg(name, type, wanted.join(", "));
    if (const double most = bytesOfSize(option("maxsize")); most >= 0 && file["size"].toNumber() > most)
        return Field::tr("%1 is too large: it has %2 bytes, and the maximum is %3.")
            .arg(name, file["size"].numberText(), numberToText(most));

    struct Bound {
        const char* rule;
        const char* side;
        int direction;
        QString complaint;
    };
    for (const auto& [rule, side, direction, complaint] :
         {Bound{"minwidth", "width", -1, Field::tr("%1 is too narrow: it has %2 pixels, and the minimum is %3.")},
          Bound{"maxwidth", "width", 1, Field::tr("%1 is too wide: it has %2 pixels, and the maximum is %3.")},
          Bound{"minheight", "height", -1, Field::tr("%1 is too low: it has %2 pixels, and the minimum is %3.")},
          Bound{"maxheight", "height", 1, Field::tr("%1 is too high: it has %2 pixels, and the maximum is %3.")}}) {
        if (!option(rule).isNumber() || !hasFileType(type, "image"))
            continue;
        if (!file[side].isNumber())
            return Field::tr("The image %1 is damaged: its size cannot be read.").arg(name);
        if ((file[side].toNumber() - option(rule).toNumber()) * direction > 0)
            return complaint.arg(name, file[side].numberText(), option(rule).numberText());
    }
    return {};
}

bool isFileValue(const Json& value)
{
    return value.isObject() && value["sha256"].isString() && value["mediaType"].isString() && value["name"].isString();
}

QString plainFileName(const QString& name)
{
    static const QRegularExpression folders(R"(\A.*[/\\])", QRegularExpression::DotMatchesEverythingOption);
    // Besides control characters, the marks that turn text around, and so disguise an extension.
    static const QRegularExpression forbidden(R"([<>:"|?*\p{Cc}\x{202a}-\x{202e}\x{2066}-\x{2069}])");
    static const QRegularExpression edges(R"(\A[. ]+|[. ]+\z)");
    static const QRegularExpression device(R"(\A(con|prn|aux|nul|com\d|lpt\d) *(\.|\z))",
                                           QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype mostBytes = 200;
    constexpr qsizetype longestExtension = 16;
    QString plain = QString::fromUtf8(name.toUtf8()).remove(folders).replace(forbidden, "_").remove(edges);
    if (device.match(plain).hasMatch())
        plain.prepend('_');
    const qsizetype dot = plain.lastIndexOf('.');
    const QString extension = dot > 0 && plain.size() - dot <= longestExtension ? plain.mid(dot) : QString();
    QString stem = plain.chopped(extension.size()).left(mostBytes);
    while ((stem + extension).toUtf8().size() > mostBytes || (!stem.isEmpty() && stem.back().isHighSurrogate()))
        stem.chop(1);
    return plain.isEmpty() ? "file" : QString(stem + extension).remove(edges);
}

double bytesOfSize(const Json& size)
{
    static const QRegularExpression form(R"(\A\s*(\d+(?:\.\d+)?)\s*(?:([KMG])I?)?B?\s*\z)");
    const QRegularExpressionMatch match = form.match(size.toString().toUpper());
    if (!match.hasMatch())
        return size.toNumber(-1);
    const qsizetype power = QStringList{"K", "M", "G"}.indexOf(match.captured(2)) + 1;
    return std::floor(match.captured(1).toDouble() * std::pow(1024, power));
}

QStringList fileTypesOf(const Json& rule)
{
    return rule.isString() ? QStringList{rule.toString()} : rule.toStrings();
}

QString sizeInWords(double bytes)
{
    return QLocale().formattedDataSize(qint64(std::clamp(bytes, 0.0, 1e18)), 1, QLocale::DataSizeTraditionalFormat);
}

} // namespace sheetsmith
