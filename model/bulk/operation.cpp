#include "model/bulk/operation.h"

#include "model/base/json_text.h"
#include "model/document/editing.h"
#include "model/document/levels.h"
#include "model/document/value_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace sheetsmith {
namespace {

/// Binary fractions leave dust in the last digits: 30 * 1.1 is 33.000000000000004.
double dusted(double number, double scale)
{
    constexpr int soundDigits = 15;
    const double largest = std::max(std::abs(number), std::abs(scale));
    if (number == std::floor(number) || !std::isfinite(largest))
        return number;
    const int decimals = soundDigits - 1 - int(std::floor(std::log10(largest)));
    return QString::number(number, 'f', std::max(decimals, 0)).toDouble();
}

double roundedAs(Operation::Rounding rounding, const Field& field, double number)
{
    using enum Operation::Rounding;
    if (rounding == Nearest || (rounding == AsField && field.option("integer").toBool()))
        return std::floor(number + 0.5);
    return rounding == Down ? std::floor(number) : rounding == Up ? std::ceil(number) : number;
}

/// Works out one operation in one document.
class OperationStep
{
    Q_DECLARE_TR_FUNCTIONS(OperationStep)

public:
    OperationStep(const Operation& operation, const DocumentSchema& schema, const Json& document, QList<Error>& notices)
        : m_operation(operation)
        , m_schema(schema)
        , m_document(document)
        , m_notices(notices)
        , m_node(schema.root())
        , m_start(document)
    {
        for (const QString& key : operation.path) {
            m_node = schema.child(m_node, m_start, key);
            m_start = m_start.contains(key) ? Json(m_start[key]) : m_node.field->initial();
        }
    }

    QList<Edit> edits() const
    {
        const Path& path = m_operation.path;
        if (m_operation.kind == Operation::Kind::Remove)
            return stored().isAbsent() ? QList<Edit>() : QList<Edit>{Edit::remove(path)};
        if (m_operation.kind == Operation::Kind::Set) {
            const Json value = m_operation.isTyped ? castText(m_schema, m_document, path, m_operation.value.toString())
                                                   : m_operation.value;
            return {Edit::set(path, value)};
        }
        const bool isList = m_start.isArray() || (m_node.field->element() && m_node.field->fits(Json::array()));
        return isList ? memberEdits() : arithmetic();
    }

private:
    const Json& stored() const { return m_document.at(m_operation.path); }
    Error remark(const QString& cause) const { return Error{cause}.atField(pathText(m_operation.path)); }

    Json member() const
    {
        if (!m_operation.isTyped)
            return m_operation.value;
        const QString text = m_operation.value.toString().trimmed();
        if (text.isEmpty())
            fail(remark(tr("The entry to add or take out is missing.")));
        const FieldPtr element = m_node.field->element();
        const Json cast = element ? element->fromText(text) : Json(text);
        const QList<Choice> choices = m_schema.choices(m_node);
        if (std::any_of(choices.begin(), choices.end(), [&](const Choice& each) { return each.value.sameValue(cast); }))
            return cast;
        const auto named = std::find_if(choices.begin(), choices.end(), [&](const Choice& each) {
            return each.label.compare(text, Qt::CaseInsensitive) == 0;
        });
        return named == choices.end() ? cast : named->value;
    }

    /// A list that is there is edited entry by entry, so that the other entries keep their bytes and their problems.
    QList<Edit> memberEdits() const
    {
        if (m_operation.kind == Operation::Kind::Multiply)
            fail(remark(tr("A list cannot be multiplied.")));
        if (m_start.isObject() && m_start.size() > 0)
            fail(remark(tr("%1 is not a list.").arg(describe(m_start))));
        const Path& path = m_operation.path;
        const Json wanted = member();
        const auto isWanted = [&](const Json& item) { return item.sameValue(wanted); };
        // A lone word, from before the field became a set, counts as its one member.
        QList<Json> items = m_start.isArray() || holdsNothing(m_start) ? m_start.items() : QList<Json>{m_start};
        const bool isHeld = std::any_of(items.cbegin(), items.cend(), isWanted);
        if (isHeld == (m_operation.kind == Operation::Kind::Add))
            return {};
        if (!isHeld && stored().isArray())
            return {Edit::insert(path, items.size(), wanted)};
        if (!isHeld)
            return {Edit::set(path, Json::array(items + QList<Json>{wanted}))};
        QList<Edit> removals;
        for (qsizetype index = items.size() - 1; index >= 0; --index) {
            if (isWanted(items.at(index))) {
                items.removeAt(index);
                removals.append(Edit::remove(childPath(path, QString::number(index))));
            }
        }
        return stored().isArray() ? removals : QList<Edit>{Edit::set(path, Json::array(items))};
    }

    QList<Edit> arithmetic() const
    {
        const Field& field = *m_node.field;
        const std::optional<Amount> amount = Amount::parse(m_operation.value.toString(m_operation.value.numberText()));
        if (!amount)
            fail(remark(tr("%1 is not a number.").arg(describe(m_operation.value))));
        const bool isEmpty = m_start.isNothing() || m_start == Json("");
        const bool takesNumbers = field.fits(0) || field.typeName() == u"StringField";
        if (isEmpty && !takesNumbers)
            fail(remark(tr("This field holds neither a number nor a list.")));
        const std::optional<double> before = isEmpty ? 0.0 : plainNumber(m_start);
        if (!before)
            fail(remark(tr("%1 is not a plain number, so nothing is calculated with it.").arg(describe(m_start))));

        const double after = roundedAs(m_operation.rounding, field, calculated(*before, *amount));
        if (!std::isfinite(after))
            fail(remark(tr("The result is too large.")));
        if (after == *before)
            return {};
        if (isEmpty)
            m_notices.append(remark(tr("It had no value, which counts as 0.")));
        // Adding zero turns -0 into 0.
        const Json number(after + 0.0);
        const bool staysText = m_start.isString() ? !isEmpty || !field.fits(0) : isEmpty && !field.fits(0);
        return {Edit::set(m_operation.path, staysText && field.fits("") ? Json(number.numberText()) : number)};
    }

    double calculated(double before, const Amount& amount) const
    {
        if (m_operation.kind == Operation::Kind::Multiply)
            return dusted(before * amount.number / (amount.isPercent ? 100 : 1), 0);
        const double step = amount.isPercent ? before * amount.number / 100 : amount.number;
        return dusted(m_operation.kind == Operation::Kind::Add ? before + step : before - step, before);
    }

    const Operation& m_operation;
    const DocumentSchema& m_schema;
    const Json& m_document;
    QList<Error>& m_notices;
    FieldNode m_node;
    /// The stored value, or else the initial one.
    Json m_start;
};

} // namespace

std::optional<Amount> Amount::parse(const QString& text)
{
    const QString trimmed = text.trimmed();
    const bool isPercent = trimmed.endsWith('%');
    const std::optional<double> number = plainNumber(isPercent ? trimmed.chopped(1) : trimmed);
    return number ? std::optional(Amount{*number, isPercent}) : std::nullopt;
}

std::optional<double> plainNumber(const Json& value)
{
    if (value.isNumber())
        return value.toNumber();
    static const QRegularExpression digits("\\A[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?\\z");
    const QString text = value.toString().trimmed();
    bool isValid = false;
    const double number = text.toDouble(&isValid);
    return isValid && digits.match(text).hasMatch() ? std::optional(number) : std::nullopt;
}

Result<Operation> parseOperation(const QString& text)
{
    using enum Operation::Kind;
    const qsizetype equals = text.indexOf('=');
    const QChar sign = equals > 0 ? text.at(equals - 1) : QChar();
    const Operation::Kind kind = sign == '+' ? Add : sign == '-' ? Subtract : sign == '*' ? Multiply : Set;
    const Path path = parsePath(text.left(kind == Set ? equals : equals - 1).trimmed());
    if (equals <= 0 || path.isEmpty() || path.contains(QString()))
        return Error{
            OperationStep::tr("\"%1\" is not PATH=VALUE, PATH+=VALUE, PATH-=VALUE or PATH*=NUMBER.").arg(text)};
    const QString value = text.mid(equals + 1);
    if (kind == Multiply && !Amount::parse(value))
        return Error{OperationStep::tr("\"%1\" is not a number such as 1.1 or 110%.").arg(value)};
    return Operation{kind, path, value, true};
}

QList<Edit> editsOf(const Operation& operation, const DocumentSchema& schema, const Json& document,
                    QList<Error>& notices)
{
    return OperationStep(operation, schema, document, notices).edits();
}

} // namespace sheetsmith
