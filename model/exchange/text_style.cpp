#include "model/exchange/text_style.h"

#include "model/base/json_text.h"
#include "model/exchange/yaml.h"

#include <QRegularExpression>

namespace sheetsmith {
namespace {

/// How far the first list, or the first mapping, that stands below a key is indented from it.
std::optional<qsizetype> firstIndentOf(const QString& text, const TextSpan& span, bool ofList)
{
    const auto columnOf = [&](const TextSpan& child) { return child.entry - lineStartAt(text, child.entry); };
    const auto isItem = [&](const TextSpan& child) { return QStringView(text).mid(child.entry).startsWith(u'-'); };
    for (const TextSpan& child : span.children) {
        if (child.form != TextSpan::Form::Indented)
            continue;
        if (!isItem(child) && isItem(child.children.front()) == ofList)
            return columnOf(child.children.front()) - columnOf(child);
        if (const auto found = firstIndentOf(text, child, ofList))
            return found;
    }
    return std::nullopt;
}

QString blockOf(const TextStyle& style, const Json& value, qsizetype column)
{
    QStringList entries;
    for (qsizetype i = 0; i < value.size(); ++i)
        entries.append(style.blockEntry(value, i, column));
    return entries.join('\n' + QString(column, u' '));
}

} // namespace

TextStyle TextStyle::of(const QString& text, const TextSpan& root, bool isYaml)
{
    TextStyle style{isYaml};
    if (root.children.empty())
        return style;
    if (root.form == TextSpan::Form::Indented) {
        style.indent = QString(std::max<qsizetype>(1, firstIndentOf(text, root, false).value_or(2)), u' ');
        style.listIndent = firstIndentOf(text, root, true).value_or(style.indent.size());
    } else if (!isYaml) {
        const TextSpan& first = root.children.front();
        const qsizetype line = lineStartAt(text, first.entry);
        style.indent = line > root.begin ? text.mid(line, first.entry - line) : QString();
        style.isSpaced = text[first.begin - 1].isSpace();
    }
    return style;
}

QString TextStyle::document(const Json& value) const
{
    if (!isYaml)
        return bracketed(value, indent.isEmpty() ? std::nullopt : std::optional(QString()));
    return value.size() > 0 ? blockOf(*this, value, 0) : yamlScalarAt(value, 0);
}

QString TextStyle::bracketed(const Json& value, const std::optional<QString>& margin) const
{
    if (value.size() == 0) {
        static const QRegularExpression harmless("\\A\\w([\\w ./-]*\\w)?\\z");
        const bool isBare = isYaml && (!value.isString() || harmless.match(value.toString()).hasMatch());
        const QString bare = isBare ? yamlScalarAt(value, 0) : QString();
        return isBare && !bare.contains('\n') ? bare : QString::fromUtf8(writeJson(value));
    }
    const auto inner = margin ? std::optional<QString>(*margin + indent) : std::nullopt;
    QStringList entries;
    for (const Json& item : value.items())
        entries.append(bracketed(item, inner));
    for (const JsonMember& member : value.members())
        entries.append(bracketedKey(member.key) + bracketed(member.value, inner));
    const QString inside =
        inner ? '\n' + *inner + entries.join(",\n" + *inner) + '\n' + *margin : entries.join(isSpaced ? ", " : ",");
    return value.isArray() ? '[' + inside + ']' : '{' + inside + '}';
}

QString TextStyle::bracketedKey(const QString& key) const
{
    return bracketed(key, std::nullopt) + (isSpaced ? ": " : ":");
}

QString TextStyle::blockEntry(const Json& holder, qsizetype index, qsizetype column) const
{
    if (holder.isArray()) {
        const Json& item = holder.items()[index];
        return "- " + (item.size() > 0 ? blockOf(*this, item, column + 2) : yamlScalarAt(item, column));
    }
    const auto& [key, value] = holder.members()[index];
    const QString head = QString::fromUtf8(writeYaml(Json::object({{key, 0}}))).chopped(qstrlen(" 0\n"));
    if (value.size() == 0)
        return head + ' ' + yamlScalarAt(value, column);
    const qsizetype inner = column + (value.isArray() ? listIndent : indent.size());
    return head + '\n' + QString(inner, u' ') + blockOf(*this, value, inner);
}

QString yamlScalarAt(const Json& value, qsizetype column)
{
    // Where text is folded depends on its depth.
    Json nested = Json::object({{"k", value}});
    for (qsizetype level = 0; level < column / 2; ++level)
        nested = Json::object({{"k", nested}});
    const QString written = QString::fromUtf8(writeYaml(nested)).chopped(1);
    QString scalar = written.mid(written.indexOf(": ") + 2);
    return column % 2 == 0 ? scalar : scalar.replace("\n ", "\n  ");
}

} // namespace sheetsmith
