#include "ui/editors/controls.h"
#include "ui/editors/registry.h"
#include "ui/editors/typing_editor.h"

#include <QBoxLayout>
#include <QColorDialog>
#include <QPainter>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

/// The colour's code, and a swatch that opens the colour dialog.
class ColorEditor final : public TypingEditor
{
    Q_DECLARE_TR_FUNCTIONS(ColorEditor)

public:
    ColorEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
        , m_swatch(iconButton("search", tr("Choose Colour")))
    {
        auto* frame = new QWidget;
        auto* line = new LineInput(8);
        QBoxLayout* row = rowLayout(frame);
        row->addWidget(line);
        row->addWidget(m_swatch);
        setInput(line, frame);
        connect(m_swatch, &QToolButton::clicked, this, [this] {
            auto* dialog = new QColorDialog(QColor::fromString(effective().toString()), widget()->window());
            connect(dialog, &QDialog::finished, dialog, &QObject::deleteLater);
            connect(dialog, &QColorDialog::colorSelected, this, [this](const QColor& color) { store(color.name()); });
            dialog->open();
        });
    }

protected:
    void showPreview(const Json&) override
    {
        const QColor color = QColor::fromString(effective().toString());
        QPixmap swatch(32, 32);
        swatch.fill(Qt::transparent);
        QPainter painter(&swatch);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(Qt::gray, 2));
        painter.setBrush(color.isValid() ? QBrush(color) : QBrush(Qt::gray, Qt::BDiagPattern));
        painter.drawRoundedRect(1, 1, 30, 30, 6, 6);
        painter.end();
        m_swatch->setIcon(swatch);
    }

private:
    QToolButton* m_swatch;
};

} // namespace

Editor* createColorEditor(Binding& binding, const FieldNode& node)
{
    return new ColorEditor(binding, node);
}

} // namespace sheetsmith::ui
