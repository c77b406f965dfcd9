#pragma once

#include "model/document/edit.h"
#include "model/preparation/prepared.h"
#include "model/world/world.h"
#include "ui/editors/node_memory.h"

#include <QSet>

namespace sheetsmith::ui {

class DerivedValues;

/// What a form remembers while its widgets come and go. Keys are path texts.
struct FormState {
    /// Typing that was not stored when its editor was replaced, and the value that it was to replace.
    struct Draft {
        QString text;
        Json over;
    };

    QHash<QString, Draft> drafts;
    /// What the user has folded or unfolded.
    QHash<QString, bool> unfolded;
    /// Fields that have a place of their own, so that their group leaves them out.
    QSet<QString> placed;
};

/// All that editors know of what they edit. It must outlive them.
class Binding
{
public:
    Binding() = default;
    virtual ~Binding() = default;
    Q_DISABLE_COPY_MOVE(Binding)

    /// For references, images and suggestions. Documents change only through apply().
    virtual World& world() const = 0;
    /// The document that relative references start from.
    virtual Uuid holder() const = 0;
    virtual const DocumentSchema& schema() const = 0;
    virtual Json value(const Path& path) const = 0;
    /// Of the top-level document and all in it. Where scripts run, it follows an edit after a moment.
    virtual const Preparation& preparation() const = 0;
    virtual const DerivedValues& derived() const = 0;
    /// When it returns, value() gives what was stored.
    virtual Result<Outcome> apply(const QList<Edit>& edits, const QString& mergeKey) = 0;

    /// Writes what is being typed anywhere in the form, since the next edit may shift its path.
    virtual void commitPending() = 0;
    virtual void open(const Uuid& uuid) = 0;
    /// Shows a field of this document, and gives it the focus.
    virtual void reveal(const Path& path) = 0;
    virtual void tell(const QString& message) = 0;
    /// A part of the form was built, folded or unfolded.
    virtual void viewsChanged() = 0;

    FormState& state() { return m_state; }
    NodeMemory& memory() const { return m_memory; }

private:
    FormState m_state;
    mutable NodeMemory m_memory;
};

} // namespace sheetsmith::ui
