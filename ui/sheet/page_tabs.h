#pragma once

#include <QTabBar>

namespace sheetsmith::ui {

/// Flat tabs with a line under the current one, which sets a sheet's parts apart from the window's tabs of sheets.
class PageTabs final : public QTabBar
{
public:
    explicit PageTabs(QWidget* parent);

protected:
    QSize tabSizeHint(int index) const override;
    QSize minimumTabSizeHint(int index) const override { return tabSizeHint(index); }
    void paintEvent(QPaintEvent* event) override;
};

} // namespace sheetsmith::ui
