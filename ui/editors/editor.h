#pragma once

#include "ui/editors/binding.h"

class QMenu;
class QWidget;

namespace sheetsmith::ui {

/// The value at a path, with initial values standing in for whatever is absent on the way.
Json effectiveValue(const Binding& binding, const Path& path);

/// Shows one field's value in a widget, and turns what the user does there into edits. Its widget owns it.
class Editor : public QObject
{
    Q_OBJECT

public:
    Editor(Binding& binding, FieldNode node);

    QWidget* widget() const { return m_widget; }
    const FieldNode& node() const { return m_node; }

    /// Shows the binding's value if it has changed. Never writes.
    void refresh();
    /// False if the value calls for another kind of editor.
    virtual bool canShow(const Json& value) const;
    /// Whether it wants the whole width of its card.
    virtual bool isWide() const { return false; }
    /// Lets it show its own label, as a check box does. False if it needs a caption.
    virtual bool takeLabel(const QString& /*label*/) { return false; }
    virtual void commitPending() {}
    /// Whether the user is in the middle of typing, when another kind of editor must not take its place.
    virtual bool isBusy() const { return false; }
    virtual bool hasRefusedTyping() const { return false; }
    /// Forgets typing that was refused.
    virtual void dropTyping() {}
    /// Adds its own commands to the field's menu.
    virtual void extendMenu(QMenu& /*menu*/) {}
    /// Brings a field below this one into being, if it is folded away.
    virtual void unfoldTowards(const Path& /*path*/) {}
    /// From now on it writes nothing: its widget is about to go.
    virtual void retire() { m_retired = true; }
    bool isRetired() const { return m_retired; }

    /// Applies edits, reports the outcome, and shows what is stored. Returns the cause of a refusal, or nothing.
    QString submit(const QList<Edit>& edits);

signals:
    /// The outcome of the last edit; an empty text if there is nothing to say.
    void reported(const QString& text, sheetsmith::Severity severity);

protected:
    virtual void showValue(const Json& value) = 0;
    /// Whether showValue() is also due when scripts or effects make something else of the same stored value.
    virtual bool followsPreparation() const { return false; }
    /// Called on every refresh, for what depends on more than the field's own value.
    virtual void showSurroundings() {}

    /// `input` is the widget that takes the field's name; it is `widget` unless given.
    void setWidget(QWidget* widget, QWidget* input = nullptr);
    Binding& binding() const { return m_binding; }
    const DocumentSchema& schema() const { return m_binding.schema(); }
    const Field& field() const { return *m_node.field; }
    const Path& path() const { return m_node.path; }
    const Json& stored() const { return m_stored; }
    /// The stored value, or the initial one where that is absent.
    Json effective() const { return m_stored.isAbsent() ? effectiveValue(m_binding, path()) : m_stored; }
    QString label() const { return schema().label(m_node); }

    QString store(const Json& value) { return submit({Edit::set(path(), value)}); }
    /// Adds an item to the list that this editor shows, which may still be absent or null.
    QString append(const Json& item);
    void announce(const QList<Error>& notices);

private:
    Binding& m_binding;
    FieldNode m_node;
    QWidget* m_widget = nullptr;
    Json m_stored;
    std::pair<Json, Json> m_startAndFinal;
    bool m_shown = false;
    bool m_retired = false;
};

/// Stops every editor in a widget from writing.
void retireEditors(QWidget& widget);
/// Takes a widget out of its form. It is deleted later, since the change may have come from inside it.
void discard(QWidget* widget);

/// The words that stand in for a null or an absent value; empty for any other.
QString nothingText(const Json& value);

} // namespace sheetsmith::ui
