#pragma once

#include "ui/editors/binding.h"

namespace sheetsmith::ui {

/// Binds editors to several documents at once. Where they differ, value() is null, or a list's common members.
class SeveralBinding : public Binding
{
public:
    /// Which values the documents have; empty if they agree at this very path. Plain text.
    virtual QString variety(const Path& path) const = 0;
    virtual bool differsAt(const Path& path) const = 0;
    /// At the path or below it.
    virtual bool differsWithin(const Path& path) const = 0;
    /// What makes no sense for several documents, such as their ids.
    virtual bool hides(const Path& path) const = 0;
    /// Empty if the field can be changed for all.
    virtual QString whyLocked(const Path& path) const = 0;

    /// Whether a change to the field awaits its preview.
    virtual bool isPending(const Path& path) const = 0;
    /// What is pending that the editor does not show: "+ 10%".
    virtual QString pendingCalculation(const Path& path) const = 0;
    virtual void dropPending(const Path& path) = 0;
    /// Whether the field can be added to, multiplied and so on.
    virtual bool offersCalculation(const FieldNode& node) const = 0;
    virtual void askCalculation(const FieldNode& node) = 0;
};

/// Null for the binding of one document.
SeveralBinding* severalOf(Binding& binding);
const SeveralBinding* severalOf(const Binding& binding);

/// Both are false for one document.
bool differsAt(const Binding& binding, const Path& path);
bool differsWithin(const Binding& binding, const Path& path);
/// As nothingText() for the value at a path, or the word for values that differ.
QString missingValueText(const Binding& binding, const Path& path);

} // namespace sheetsmith::ui
