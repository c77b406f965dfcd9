#pragma once

#include "ui/editors/several_binding.h"

#include <QToolButton>

class QMenu;

/// What a field shows and offers in a form for several documents.
namespace sheetsmith::ui {

/// Asks for a calculation with the field, and shows the one that is pending.
class CalculationButton final : public QToolButton
{
public:
    CalculationButton(SeveralBinding& binding, const FieldNode& node, QWidget* parent);

    void refresh();

private:
    SeveralBinding& m_binding;
    Path m_path;
};

/// Shades `area` of a field's view if the documents differ there, or if a change to it is pending.
void paintSeveralMark(QWidget& view, const QRect& area, const SeveralBinding& binding, const Path& path, bool isFolded);
void addSeveralCommands(QMenu& menu, SeveralBinding& binding, const FieldNode& node, QWidget* owner);

} // namespace sheetsmith::ui
