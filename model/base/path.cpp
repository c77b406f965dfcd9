#include "model/base/path.h"

#include <algorithm>

namespace sheetsmith {

QString pathText(const Path& path)
{
    const auto needsEscapes = [](const QString& key) {
        return std::any_of(key.begin(), key.end(), [](QChar c) { return c == u'.' || c == u'\\'; });
    };
    if (std::none_of(path.begin(), path.end(), needsEscapes))
        return path.join(u'.');
    QStringList keys = path;
    for (QString& key : keys)
        key.replace('\\', "\\\\").replace('.', "\\.");
    return keys.join('.');
}

Path parsePath(const QString& text)
{
    if (text.isEmpty())
        return {};
    if (!text.contains(u'\\'))
        return text.split(u'.');
    Path path{QString()};
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] == '\\' && i + 1 < text.size())
            path.last() += text[++i];
        else if (text[i] == '.')
            path.append(QString());
        else
            path.last() += text[i];
    }
    return path;
}

bool startsWith(const Path& path, const Path& prefix)
{
    return path.size() >= prefix.size() && std::equal(prefix.begin(), prefix.end(), path.begin());
}

bool matchesPattern(const Path& path, const Path& pattern)
{
    return std::equal(path.begin(), path.end(), pattern.begin(), pattern.end(),
                      [](const QString& key, const QString& wanted) { return wanted == u"*" || key == wanted; });
}

qsizetype indexOfKey(const QString& key)
{
    constexpr qsizetype longestIndex = 9;
    const auto isDigit = [](QChar c) { return c >= u'0' && c <= u'9'; };
    if (key.isEmpty() || key.size() > longestIndex || !std::all_of(key.begin(), key.end(), isDigit))
        return -1;
    return key.size() > 1 && key.front() == u'0' ? -1 : key.toInt();
}

} // namespace sheetsmith
