#include "ui/bulk/bulk_binding.h"

#include "model/document/editing.h"
#include "model/document/kinds.h"
#include "model/document/value_text.h"
#include "model/schema/file_field.h"
#include "ui/editors/shape.h"

#include <QLocale>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

bool replacesValue(const Operation& operation)
{
    return operation.kind == Operation::Kind::Set || operation.kind == Operation::Kind::Remove;
}

} // namespace

BulkBinding::BulkBinding(World& world)
    : m_world(world)
{}

void BulkBinding::setLikeness(const Likeness& likeness)
{
    m_likeness = likeness;
    if (!m_schema)
        reloadSchema();
    showPending();
}

void BulkBinding::reloadSchema()
{
    m_schema = m_world.schema(m_likeness.kind, m_likeness.type);
    showPending();
}

void BulkBinding::showPending()
{
    m_shown = m_likeness.shared;
    m_differences = QSet<Path>(m_likeness.differences.keyBegin(), m_likeness.differences.keyEnd());
    for (const Operation& operation : std::as_const(m_pending)) {
        if (!replacesValue(operation) && !isList(*m_schema->nodeAt(operation.path, m_shown).field))
            continue;
        // What does not suit this subtype may suit another, and the preview will tell.
        const Result<Json> shown = guarded([&] {
            Json document = m_shown;
            QList<Error> notices;
            for (const Edit& edit : editsOf(operation, *m_schema, m_shown, notices))
                document = applyEdit(*m_schema, document, edit, notices);
            return document;
        });
        m_shown = shown.valueOr(m_shown);
        if (shown && replacesValue(operation))
            m_differences.removeIf([&](const Path& path) { return startsWith(path, operation.path); });
    }
    m_aroundDifferences.clear();
    for (const Path& path : std::as_const(m_differences)) {
        for (qsizetype length = 1; length <= path.size(); ++length)
            m_aroundDifferences.insert(path.first(length));
    }
    m_derived = DerivedValues(*m_world.catalog(), m_schema, m_shown, {m_shown, m_shown});
}

Result<Outcome> BulkBinding::apply(const QList<Edit>& edits, const QString& /*mergeKey*/)
{
    return guarded([&] {
        Outcome outcome;
        QList<Operation> operations;
        Json document = m_shown;
        for (const Edit& edit : edits) {
            if (const QString lock = whyLocked(edit.path); !lock.isEmpty())
                fail(lock);
            const Json after = applyEdit(*m_schema, document, edit, outcome.notices);
            operations.append(operationFor(edit, document, after));
            document = after;
        }
        for (const Operation& operation : std::as_const(operations))
            note(operation);
        showPending();
        emit changed();
        return outcome;
    });
}

/// A position means something else in each document, so an edit by position goes by the member, or takes the whole.
Operation BulkBinding::operationFor(const Edit& edit, const Json& before, const Json& after) const
{
    using enum Operation::Kind;
    const Path parent = parentPath(edit.path);
    const bool isRemoval = edit.action == Edit::Action::Set && edit.value.isAbsent();
    if (m_differences.contains(parent) && before.at(parent).isArray() &&
        (isRemoval || edit.action == Edit::Action::Insert))
        return isRemoval ? Operation{Subtract, parent, before.at(edit.path)} : Operation{Add, parent, edit.value};
    if (edit.action != Edit::Action::Set || (isRemoval && before.at(parent).isArray())) {
        if (differsWithin(parent))
            fail(tr("The documents differ here, so this can be done only to one at a time."));
        return {Set, parent, after.at(parent)};
    }
    // The null that stands for different values must not be taken for a value.
    for (const Path& path : m_differences) {
        if (path.size() > edit.path.size() && startsWith(path, edit.path) &&
            edit.value.at(path.mid(edit.path.size())).isNull())
            fail(tr("The documents differ in %1. Change the fields one by one.")
                     .arg(fieldTitle(*m_schema, path, before)));
    }
    return {isRemoval ? Remove : Set, edit.path, edit.value};
}

void BulkBinding::note(const Operation& operation)
{
    const bool isMember = isList(*m_schema->nodeAt(operation.path, m_shown).field);
    m_pending.removeIf([&](const Operation& earlier) {
        return replacesValue(operation) ? startsWith(earlier.path, operation.path)
                                        : isMember && !replacesValue(earlier) && earlier.path == operation.path &&
                                              earlier.value == operation.value;
    });
    const auto overlaps = [&](const Path& path) {
        return startsWith(path, operation.path) || startsWith(operation.path, path);
    };
    const bool isAsBefore =
        replacesValue(operation) && m_likeness.shared.at(operation.path).sameValue(operation.value) &&
        std::none_of(m_likeness.differences.keyBegin(), m_likeness.differences.keyEnd(), overlaps) &&
        std::none_of(m_pending.cbegin(), m_pending.cend(),
                     [&](const Operation& other) { return overlaps(other.path); });
    if (!isAsBefore)
        m_pending.append(operation);
}

void BulkBinding::addPending(const Operation& operation)
{
    note(operation);
    showPending();
    emit changed();
}

void BulkBinding::dropPending(const Path& path)
{
    m_pending.removeIf([&](const Operation& operation) { return startsWith(operation.path, path); });
    showPending();
    emit changed();
}

bool BulkBinding::isPending(const Path& path) const
{
    return std::any_of(m_pending.begin(), m_pending.end(), [&](const Operation& each) { return each.path == path; });
}

QString BulkBinding::textOf(const Path& path, const Json& value) const
{
    constexpr qsizetype longest = 40;
    Json document = m_shown;
    const bool isMember = isList(*m_schema->nodeAt(path, m_shown).field) && !value.isArray();
    document.setAt(path, isMember ? Json::array(QList<Json>{value}) : value);
    const QString text = valueText(*m_schema, path, document);
    return text.size() > longest ? text.left(longest) + QChar(0x2026) : text;
}

QString BulkBinding::calculationText(const Operation& operation) const
{
    const QChar sign = operation.kind == Operation::Kind::Add        ? u'+'
                       : operation.kind == Operation::Kind::Subtract ? u'−'
                                                                     : u'×';
    const bool isMember = isList(*m_schema->nodeAt(operation.path, m_shown).field);
    const QString operand = isMember ? textOf(operation.path, operation.value)
                                     : operation.value.toString().replace('.', QLocale().decimalPoint());
    return QString("%1 %2").arg(sign, operand);
}

QString BulkBinding::pendingCalculation(const Path& path) const
{
    QStringList parts;
    for (const Operation& operation : m_pending) {
        if (operation.path == path && !replacesValue(operation))
            parts.append(calculationText(operation));
    }
    return parts.join(", ");
}

QString BulkBinding::describePending(const Operation& operation) const
{
    const QString title = fieldTitle(*m_schema, operation.path, m_shown);
    if (operation.kind == Operation::Kind::Remove)
        return tr("%1: removed").arg(title);
    if (operation.kind == Operation::Kind::Set)
        return QString("%1 = %2").arg(title, textOf(operation.path, operation.value));
    return title + ' ' + calculationText(operation);
}

bool BulkBinding::differsAt(const Path& path) const
{
    return m_differences.contains(path);
}

QString BulkBinding::variety(const Path& path) const
{
    if (!differsAt(path))
        return {};
    const Variety values = m_likeness.differences.value(path);
    if (values.range && values.hasMore)
        return tr("Varies from %L1 to %L2.").arg(values.range->first, 0, 'g', 15).arg(values.range->second, 0, 'g', 15);
    QStringList words;
    for (const Json& example : values.examples)
        words.append(textOf(path, example));
    const bool areMembers = m_shown.at(path).isArray();
    if (values.isSometimesAbsent && !areMembers)
        words.append(tr("not set"));
    if (values.hasMore)
        words.append(QChar(0x2026));
    if (words.isEmpty())
        return tr("Varies.");
    return (areMembers ? tr("Only some have: %1") : tr("Varies: %1")).arg(words.join(" · "));
}

bool BulkBinding::hides(const Path& path) const
{
    static const QStringList own{"_id", "_key", "_stats", "sort", "type"};
    const DocumentKind* kind = findKind(m_likeness.kind);
    return kind && !path.isEmpty() && (own.contains(path.first()) || kind->collectionAt(path.first()));
}

QString BulkBinding::whyLocked(const Path& path) const
{
    for (qsizetype length = 1; length <= path.size(); ++length) {
        const Path above = path.first(length);
        if (differsAt(above) && m_shown.at(above).isArray() && !isTagList(*m_schema->nodeAt(above, m_shown).field))
            return tr("This list differs among the documents. Change it in each one's own sheet.");
    }
    if (!path.isEmpty() && isFileField(*m_schema->nodeAt(path, m_shown).field))
        return tr("A file is attached in each document's own sheet.");
    return {};
}

bool BulkBinding::offersCalculation(const FieldNode& node) const
{
    if (isTagList(*node.field))
        return true;
    const bool holdsNumbers = node.field->typeName() == u"NumberField" || plainNumber(value(node.path)) ||
                              m_likeness.differences.value(node.path).range;
    return holdsNumbers && !holdsFields(*node.field) && m_schema->choices(node).isEmpty();
}

} // namespace sheetsmith::ui
