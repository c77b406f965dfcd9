#include "ui/editors/editor.h"

#include "model/base/json_text.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/kept_typing.h"
#include "ui/editors/several_binding.h"
#include "ui/editors/shape.h"

#include <QWidget>

namespace sheetsmith::ui {

Json effectiveValue(const Binding& binding, const Path& path)
{
    if (Json stored = binding.value(path); !stored.isAbsent())
        return stored;
    FieldNode node = binding.schema().root();
    Json value = binding.value({});
    for (const QString& key : path) {
        node = binding.schema().child(node, value, key);
        value = value.contains(key) ? Json(value[key]) : node.field->initial();
    }
    return value;
}

Editor::Editor(Binding& binding, FieldNode node)
    : m_binding(binding)
    , m_node(std::move(node))
{}

void Editor::refresh()
{
    if (m_retired)
        return;
    const Json value = m_binding.value(path());
    const DerivedValues& derived = m_binding.derived();
    const auto prepared =
        followsPreparation() ? std::pair(derived.startAt(path()), derived.finalAt(path())) : m_startAndFinal;
    // For several documents, what differs or is pending in a group can change while its value stays.
    const bool holdsMarks = severalOf(m_binding) && holdsFields(field());
    if (!m_shown || holdsMarks || holdsDraft(m_binding, path()) || value != m_stored || prepared != m_startAndFinal) {
        m_stored = value;
        m_startAndFinal = prepared;
        m_shown = true;
        showValue(value);
    }
    showSurroundings();
}

bool Editor::canShow(const Json& value) const
{
    return suitsEditor(field(), value);
}

QString Editor::submit(const QList<Edit>& edits)
{
    if (!m_retired)
        m_binding.commitPending();
    if (m_retired)
        return tr("The field has changed in the meantime.");
    // The fields in a group are others' to change, but in a list that has changed an index may mean another item.
    const Seen seen{path(), m_binding.value(path())};
    const bool replaces =
        edits.size() == 1 && edits.first().path == path() && edits.first().action == Edit::Action::Set;
    GuardedEdit edit = replaces || seen.value.isArray() ? applyUnlessChanged(m_binding, seen, edits, {})
                                                        : GuardedEdit{m_binding.apply(edits, {})};
    if (edit.theirs && replaces)
        edit.outcome = Error{tr("This was just changed elsewhere to %1. Choose again if you still want %2.")
                                 .arg(describe(*edit.theirs), describe(edits.first().value))};
    if (edit.theirs) {
        m_binding.world().refresh();
        m_binding.tell(tr("%1: %2").arg(label(), edit.outcome.error().cause));
    }
    const Result<Outcome>& outcome = edit.outcome;
    // A control that the user has moved goes back if the edit was refused, or cleaned to what was there.
    if (!m_retired && m_binding.value(path()) == m_stored)
        showValue(m_stored);
    refresh();
    if (!outcome) {
        emit reported(outcome.error().cause, Severity::Error);
        return outcome.error().cause;
    }
    announce(outcome->notices);
    return {};
}

void Editor::setWidget(QWidget* widget, QWidget* input)
{
    m_widget = widget;
    setParent(widget);
    input = input ? input : widget;
    input->setObjectName(pathText(path()));
    input->setAccessibleName(label());
    input->setContextMenuPolicy(Qt::NoContextMenu); // leaves it to the field's menu
}

QString Editor::append(const Json& item)
{
    if (m_stored.isArray())
        return submit({Edit::insert(path(), m_stored.size(), item)});
    Json list = effective();
    if (list.isString()) // a lone word that stands for a set
        list = Json::array(QList<Json>{list});
    list.append(item);
    return store(list);
}

void Editor::announce(const QList<Error>& notices)
{
    QStringList causes;
    for (const Error& notice : notices)
        causes.append(notice.cause);
    emit reported(causes.join('\n'), Severity::Note);
    if (!causes.isEmpty())
        m_binding.tell(tr("%1: %2").arg(label(), causes.join(' ')));
}

void retireEditors(QWidget& widget)
{
    for (Editor* editor : widget.findChildren<Editor*>())
        editor->retire();
}

void discard(QWidget* widget)
{
    if (!widget)
        return;
    retireEditors(*widget);
    // Hiding would pass the focus on, and scroll to wherever it lands.
    if (QWidget* focus = widget->window()->focusWidget(); focus && widget->isAncestorOf(focus))
        focus->clearFocus();
    widget->setParent(nullptr);
    widget->hide(); // or a layout that was about to show it would make a window of it
    widget->deleteLater();
}

QString nothingText(const Json& value)
{
    if (value.isNull())
        return Editor::tr("none");
    return value.isAbsent() ? Editor::tr("not set") : QString();
}

} // namespace sheetsmith::ui
