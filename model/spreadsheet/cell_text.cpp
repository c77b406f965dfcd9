#include "model/spreadsheet/cell_text.h"

#include "model/base/json_text.h"
#include "model/document/words.h"
#include "model/spreadsheet/cell_numbers.h"
#include "model/spreadsheet/code_page.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace sheetsmith {
namespace {

/// What spreadsheets write for true and false.
std::optional<bool> truthOf(const QString& text)
{
    static const QStringList truths{"true", "wahr", "vrai", "verdadero"};
    static const QStringList falsehoods{"false", "falsch", "faux", "falso"};
    const QString word = text.trimmed();
    if (truths.contains(word, Qt::CaseInsensitive))
        return true;
    return falsehoods.contains(word, Qt::CaseInsensitive) ? std::optional(false) : std::nullopt;
}

std::optional<bool> yesOrNo(const QString& text)
{
    static const QStringList ayes{"yes", "y", "ja", "j", "oui", "si", "sí", "on", "1", "x", "✓", "✔"};
    static const QStringList noes{"no", "n", "nein", "non", "off", "0", "-"};
    const QString word = text.trimmed();
    if (ayes.contains(word, Qt::CaseInsensitive))
        return true;
    return noes.contains(word, Qt::CaseInsensitive) ? std::optional(false) : truthOf(word);
}

/// Commas part the entries only where nothing else does, so that entries can hold them.
QStringList listedEntries(const QString& text)
{
    QStringList entries;
    for (const QChar separator : QStringView(u"\n;|,")) {
        entries = text.split(separator);
        if (entries.size() > 1)
            break;
    }
    for (QString& entry : entries)
        entry = entry.trimmed();
    entries.removeAll(QString());
    return entries;
}

QString withPlainLineEnds(QString text)
{
    return text.replace("\r\n", "\n").replace(u'\r', u'\n');
}

class CellParser
{
    Q_DECLARE_TR_FUNCTIONS(CellParser)

public:
    CellParser(const DocumentSchema& schema, const CellOrigin& origin)
        : m_schema(schema)
        , m_origin(origin)
    {}

    Json read(const FieldNode& node, const QString& text) const
    {
        const Field& field = *node.field;
        const QString bare = text.trimmed();
        if (bare.isEmpty())
            return nothingFor(field);
        if (field.typeName() == u"AnyField" || (field.option("mixed").toBool() && !field.fits("")))
            return anything(node, bare);
        if (field.fits(""))
            return textOrChoice(node,
                                field.typeName() == u"HTMLField" || !field.option("trim").toBool(true) ? text : bare);
        if (field.fits(0))
            return number(node, bare);
        if (field.fits(false)) {
            if (const std::optional<bool> answer = yesOrNo(bare))
                return *answer;
            fail(tr("%1 is neither yes nor no.").arg(describe(bare)));
        }
        if (const Json parsed = parseJson(bare.toUtf8()).valueOr({}); field.fits(parsed))
            return parsed;
        if (field.fits(Json::array()) && field.element() && !bare.startsWith(u'[') &&
            (field.element()->fits("") || field.element()->fits(0) || field.element()->fits(false)))
            return list(node, bare);
        fail(tr("%1 is not the JSON that this field needs, as it holds several values.").arg(describe(bare)));
    }

private:
    static Json nothingFor(const Field& field)
    {
        const bool isAny = field.typeName() == u"AnyField";
        if (field.fits("") && !isAny && (field.option("blank").toBool() || !field.isNullable()))
            return "";
        if (field.fits(Json::array()) && !isAny)
            return Json::array();
        if (field.isNullable())
            return nullptr;
        if (field.fits(false))
            return false;
        if (field.fits(Json::object()) && field.children().isEmpty())
            return Json::object();
        fail(tr("The cell is empty, but this field needs a value."));
    }

    Json anything(const FieldNode& node, const QString& text) const
    {
        if (const Json parsed = parseJson(text.toUtf8()).valueOr({}); parsed.isContainer())
            return parsed;
        if (const std::optional<bool> truth = node.field->typeName() == u"BooleanField" ? yesOrNo(text) : truthOf(text))
            return *truth;
        // "+2" is a bonus in a formula, and "007" a code.
        const bool isCode = text.startsWith(u'+') || (text.size() > 1 && text[0] == u'0' && text[1].isDigit());
        if (!isCode && !text.contains(u'/') && readCellNumber(text, u'.'))
            return readCellNumber(text, m_origin.decimalSign).orThrow();
        return text;
    }

    Json textOrChoice(const FieldNode& node, const QString& text) const
    {
        if (const Json chosen = choiceNamed(node, text); !chosen.isAbsent())
            return chosen;
        return text;
    }

    Json number(const FieldNode& node, const QString& text) const
    {
        const Result<double> read = readCellNumber(text, m_origin.decimalSign);
        if (read)
            return *read;
        if (const Json chosen = choiceNamed(node, text); !chosen.isAbsent())
            return chosen;
        fail(read.error());
    }

    Json list(const FieldNode& node, const QString& text) const
    {
        const FieldNode entry = m_schema.child(node, Json::array(), "0");
        // A label may have a comma in it.
        if (const Json chosen = text.contains(u',') ? choiceNamed(entry, text) : Json(); !chosen.isAbsent())
            return Json::array({chosen});
        Json items = Json::array();
        for (const QString& part : listedEntries(text))
            items.append(read(entry, part));
        return items;
    }

    /// Absent if there is none. The nearer spelling wins: the key, the label, and then both whatever their accents.
    Json choiceNamed(const FieldNode& node, const QString& text) const
    {
        QList<Choice> choices = m_schema.choices(node);
        const auto hasKey = [&text](const Choice& choice) { return choice.value.toString() == text; };
        if (choices.isEmpty() || std::any_of(choices.cbegin(), choices.cend(), hasKey))
            return {};
        for (const SchemaPtr& translation : m_origin.translations)
            choices += translation->choices(node);

        const auto lowered = [](const QString& name) { return name.simplified().toCaseFolded(); };
        // Signs tell "+1" from "-1", and "1/2" from "1-2".
        const auto unaccented = [](const QString& name) {
            const auto isSign = [](QChar letter) {
                return !letter.isLetter() && !letter.isSpace() && !letter.isMark();
            };
            return std::any_of(name.begin(), name.end(), isSign) ? name : foldedName(name);
        };
        const Json found = onlyChoice(choices, text, lowered);
        return found.isAbsent() ? onlyChoice(choices, text, unaccented) : found;
    }

    template <typename Fold>
    static Json onlyChoice(const QList<Choice>& choices, const QString& text, const Fold& fold)
    {
        const QString wanted = fold(text);
        QList<Json> values;
        for (const auto& [value, label] : choices) {
            if ((fold(label) == wanted || fold(cellText(value)) == wanted) && !values.contains(value))
                values.append(value);
        }
        if (values.size() > 1)
            fail(tr("%1 is ambiguous: it names the choices %2. Write one of these instead.")
                     .arg(describe(text), cellText(Json::array(values))));
        return values.value(0);
    }

    const DocumentSchema& m_schema;
    const CellOrigin& m_origin;
};

/// Whether the cell is the held value's own text, but for what a spreadsheet does to it unasked.
bool spellsSame(const QString& cell, const QString& held, const Json& value)
{
    // Excel keeps 32,767 characters, counted before or after it has changed the line ends.
    constexpr qsizetype surelyCutOff = 32'000;
    constexpr qsizetype longestCell = 32'767;
    if (cell.trimmed() == held.trimmed())
        return true;
    if (value.isNumber())
        return cell.trimmed() == cellText(value, u',');
    if (held.size() > longestCell && cell.size() > surelyCutOff && cell.size() <= longestCell && held.startsWith(cell))
        return true;
    return truthOf(held).has_value() && truthOf(held) == truthOf(cell);
}

bool meansSame(const Field& field, const Json& read, const Json& held, const QString& cell)
{
    if (read.isNumber() && held.isNumber()) {
        // Excel saves the eleven characters that it shows: 0.333333333.
        constexpr qsizetype shownLength = 11;
        constexpr double lastShown = 5e-9;
        const bool isRounded = cell.trimmed().size() >= shownLength && cellText(held).size() > cell.trimmed().size() &&
                               held.toNumber() != std::floor(held.toNumber());
        const double slack = isRounded ? lastShown * std::max(1.0, std::abs(held.toNumber())) : 0;
        return std::abs(read.toNumber() - held.toNumber()) <= slack;
    }
    if (field.typeName() == u"SetField" && read.isArray() && held.isArray())
        return std::is_permutation(read.items().begin(), read.items().end(), held.items().begin(), held.items().end(),
                                   [](const Json& a, const Json& b) { return a.sameValue(b); });
    return read.sameValue(held);
}

/// What an absent value stands for, which may come from the initial value of a group above it.
Json initialAt(const DocumentSchema& schema, const Json& document, const Path& path)
{
    for (qsizetype length = 1; length < path.size(); ++length) {
        if (!document.at(path.first(length)).isAbsent())
            continue;
        const FieldNode group = schema.nodeAt(path.first(length), document);
        if (const Json& given = group.field->option("initial").at(path.sliced(length)); !given.isAbsent())
            return given;
    }
    return schema.nodeAt(path, document).field->initial();
}

} // namespace

QString cellText(const Json& value, QChar decimalSign)
{
    if (value.isNothing() || (value.isContainer() && value.size() == 0))
        return {};
    if (value.isString())
        return value.toString();
    if (value.isNumber())
        return numberToText(value.toNumber()).replace(u'.', decimalSign);
    if (value.isArray()) {
        QStringList entries;
        for (const Json& item : value.items())
            entries.append(item.isContainer() ? QString() : cellText(item));
        const QString listed = entries.join(", ");
        if (!listed.startsWith(u'[') && listedEntries(listed) == entries)
            return listed;
    }
    return QString::fromUtf8(writeJson(value));
}

Result<Json> cellValue(const DocumentSchema& schema, const FieldNode& node, const QString& text,
                       const CellOrigin& origin)
{
    return guarded([&] { return CellParser(schema, origin).read(node, withPlainLineEnds(text)); });
}

Result<std::optional<Edit>> cellEdit(const DocumentSchema& schema, const Json& document, const Path& path,
                                     const QString& text, const CellOrigin& origin)
{
    const Result<std::optional<Edit>> edit = guarded([&]() -> std::optional<Edit> {
        const Json& held = document.at(path);
        const QString heldText = withPlainLineEnds(cellText(held));
        QString cell = withPlainLineEnds(text);
        if (origin.mayLackCharacters && cell != heldText)
            cell = withLostCharacters(cell, heldText).orThrow();
        if (spellsSame(cell, heldText, held))
            return {};

        const FieldNode node = schema.nodeAt(path, document);
        const Json value = CellParser(schema, origin).read(node, cell);
        if (meansSame(*node.field, value, held.isAbsent() ? initialAt(schema, document, path) : held, cell))
            return {};
        return Edit::set(path, value);
    });
    if (!edit)
        return edit.error().atField(pathText(path));
    return edit;
}

} // namespace sheetsmith
