#include "ui/common/icons.h"
#include "ui/common/thumbnails.h"
#include "ui/editors/asset_chooser.h"
#include "ui/editors/controls.h"
#include "ui/editors/registry.h"
#include "ui/editors/typing_editor.h"

#include <QBoxLayout>
#include <QPointer>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

/// An asset path, and a button that chooses one. For an image the button is its preview.
class FileEditor final : public TypingEditor
{
    Q_DECLARE_TR_FUNCTIONS(FileEditor)

public:
    FileEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
    {
        const QStringList categories = field().option("categories").toStrings();
        m_isImage = categories.isEmpty() || categories.contains("IMAGE") || categories.contains("TEXTURE");
        m_button = iconButton("open", m_isImage ? tr("Choose Image") : tr("Choose File"));
        auto* frame = new QWidget;
        auto* line = new LineInput(28);
        QBoxLayout* row = rowLayout(frame);
        row->addWidget(m_button);
        row->addWidget(line, 1);
        setInput(line, frame);
        connect(m_button, &QToolButton::clicked, this, [this] { choose(); });
    }

protected:
    void showPreview(const Json&) override
    {
        if (!m_isImage)
            return;
        constexpr int side = 40;
        const QPixmap image = thumbnail(binding().world(), effective().toString(), side, m_button->devicePixelRatioF());
        m_button->setIcon(image.isNull() ? icon("field-image") : QIcon(image));
        m_button->setIconSize(image.isNull() ? QSize(16, 16) : QSize(side, side));
    }

private:
    void choose()
    {
        // Adding an asset folder rebuilds the form, and this editor with it, while the dialog is open.
        Binding& target = binding();
        const Path where = path();
        const QPointer self(this);
        QWidget* parent = widget()->window();
        const QString chosen = m_isImage ? chooseImage(parent, target.world(), stored().toString())
                                         : chooseAssetFile(parent, target.world());
        if (chosen.isEmpty())
            return;
        if (self && !isRetired())
            store(chosen);
        else if (const Result<Outcome> outcome = target.apply({Edit::set(where, chosen)}, {}); !outcome)
            target.tell(outcome.error().text());
    }

    QToolButton* m_button;
    bool m_isImage;
};

} // namespace

Editor* createFileEditor(Binding& binding, const FieldNode& node)
{
    return new FileEditor(binding, node);
}

} // namespace sheetsmith::ui
