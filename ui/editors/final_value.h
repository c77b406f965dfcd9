#pragma once

#include <QLabel>

namespace sheetsmith::ui {

/// A value that scripts or effects arrive at. It reads as a result, and not as an input.
class FinalValue final : public QLabel
{
public:
    explicit FinalValue(QWidget* parent = nullptr);

    /// `isAffected` gives it the colour that invites a look at its tooltip.
    void showText(const QString& text, bool isAffected);

protected:
    void enterEvent(QEnterEvent* event) override;
};

} // namespace sheetsmith::ui
