#include "model/base/files.h"
#include "model/schema/file_field.h"
#include "model/world/stored_files.h"
#include "model/world/writer.h"
#include "ui/common/icons.h"
#include "ui/editors/controls.h"
#include "ui/editors/file_preview.h"
#include "ui/editors/registry.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QFrame>
#include <QMimeData>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

/// A file that the world stores: its picture, name and size. It takes a dropped file.
class StoredFileEditor final : public Editor
{
    Q_DECLARE_TR_FUNCTIONS(StoredFileEditor)

public:
    StoredFileEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
        , m_frame(new QFrame)
        , m_picture(iconButton("field-file", {}))
        , m_name(new ElidedCaption(m_frame))
        , m_details(new ElidedCaption(m_frame))
        , m_choose(iconButton("kind-folder", tr("Choose File")))
        , m_save(iconButton("export", tr("Save File As")))
        , m_clear(iconButton("remove", tr("Remove File")))
    {
        m_frame->setFrameShape(QFrame::StyledPanel);
        m_frame->setBackgroundRole(QPalette::Base);
        m_frame->setAutoFillBackground(true);
        m_frame->setAcceptDrops(true);
        m_frame->installEventFilter(this);
        m_picture->setFixedSize(side + 6, side + 6);
        m_name->setForegroundRole(QPalette::Text);
        m_name->setFont(m_frame->font());
        m_name->setMinimumWidth(m_frame->fontMetrics().horizontalAdvance('0') * 26);
        QBoxLayout* texts = stackLayout(nullptr);
        texts->addStretch();
        texts->addWidget(m_name);
        texts->addWidget(m_details);
        texts->addStretch();
        QBoxLayout* row = rowLayout(m_frame);
        row->setContentsMargins(2, 2, 4, 2);
        row->addWidget(m_picture);
        row->addSpacing(4);
        row->addLayout(texts, 1);
        for (const auto& [button, name] : {std::pair{m_choose, "choose:"}, {m_save, "save:"}, {m_clear, "clear:"}}) {
            button->setObjectName(name + pathText(path()));
            row->addWidget(button);
        }
        setWidget(m_frame, m_picture);

        connect(m_picture, &QToolButton::clicked, this, [this] {
            if (isFileValue(effective()))
                handContentTo(showFilePreview);
            else
                m_choose->click();
        });
        connect(m_choose, &QToolButton::clicked, this, [this] { choose(); });
        connect(m_save, &QToolButton::clicked, this, [this] { handContentTo(saveFileAs); });
        connect(m_clear, &QToolButton::clicked, this, [this] { store(field().isNullable() ? Json(nullptr) : Json()); });
    }

protected:
    void showValue(const Json&) override
    {
        const Json file = effective();
        const bool hasFile = isFileValue(file);
        const QPixmap image =
            fileThumbnail(binding().world(), binding().holder(), file, side, m_picture->devicePixelRatioF());
        m_picture->setIcon(image.isNull() ? icon(hasFile ? "field-file" : "add") : QIcon(image));
        m_picture->setIconSize(QSize(side, side) / (!image.isNull() ? 1.0 : hasFile ? 1.5 : 3.0));
        m_picture->setToolTip(hasFile ? tr("Preview") : tr("Choose File"));
        m_name->setText(hasFile ? file["name"].toString() : tr("Drop a file here, or choose one"));
        m_details->setText(hasFile ? fileDetails(file) : rulesInWords());
        m_details->setHidden(m_details->text().isEmpty());
        for (QLabel* caption : {m_name, m_details})
            caption->setToolTip(literalToolTip(m_name->text() + '\n' + m_details->text()));
        m_save->setEnabled(hasFile);
        for (QToolButton* button : {m_picture, m_save})
            button->setProperty("onlyReads", hasFile);
        m_clear->setEnabled(!stored().isNothing() && (field().isNullable() || !field().isRequired()));
    }

    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() == QEvent::DragLeave || event->type() == QEvent::Drop)
            m_frame->setBackgroundRole(QPalette::Base);
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove && event->type() != QEvent::Drop)
            return false;
        auto* drop = static_cast<QDropEvent*>(event);
        const QList<QUrl> urls = drop->mimeData()->urls();
        if (isRetired() || !urls.value(0).isLocalFile())
            return false;
        // A file manager would delete what it was told has been moved.
        drop->setDropAction(Qt::CopyAction);
        drop->accept();
        if (event->type() != QEvent::Drop)
            m_frame->setBackgroundRole(QPalette::Midlight);
        else if (urls.size() > 1)
            emit reported(tr("This field holds one file, so drop only one."), Severity::Error);
        else
            take(urls.first().toLocalFile());
        return true;
    }

private:
    static constexpr int side = 56;

    QString rulesInWords() const
    {
        QStringList parts{fileTypesOf(field().option("filetype")).join(", ")};
        if (const double most = bytesOfSize(field().option("maxsize")); most >= 0)
            parts.append(tr("up to %1").arg(sizeInWords(most)));
        parts.removeAll(QString());
        return parts.join(" · ");
    }

    void choose()
    {
        auto* dialog = new QFileDialog(widget()->window(), tr("Choose File"));
        dialog->setFileMode(QFileDialog::ExistingFile);
        connect(dialog, &QDialog::finished, dialog, &QObject::deleteLater);
        connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& file) { take(file); });
        dialog->open();
    }

    void take(const QString& file)
    {
        if (!isRetired())
            binding().commitPending();
        if (isRetired()) {
            binding().tell(tr("The field has changed in the meantime."));
            return;
        }
        const Result<QByteArray> content = readFile(file);
        const auto attach = [&](Writer& writer) {
            binding().apply({Edit::set(path(), writer.storeFile(file, *content))}, {}).orThrow();
        };
        const Result<Outcome> outcome = content ? binding().world().write({}, attach) : content.error();
        refresh();
        if (outcome)
            announce(outcome->notices);
        else
            emit reported(content ? outcome.error().cause : outcome.error().text(), Severity::Error);
    }

    void handContentTo(void (*use)(QWidget* parent, const Json& file, const QByteArray& content))
    {
        if (const Result<QByteArray> content = contentOfFile(binding().world(), effective(), binding().holder()))
            use(widget()->window(), effective(), *content);
        else
            emit reported(content.error().cause, Severity::Error);
    }

    QFrame* m_frame;
    QToolButton* m_picture;
    QLabel* m_name;
    QLabel* m_details;
    QToolButton* m_choose;
    QToolButton* m_save;
    QToolButton* m_clear;
};

} // namespace

Editor* createStoredFileEditor(Binding& binding, const FieldNode& node)
{
    return new StoredFileEditor(binding, node);
}

} // namespace sheetsmith::ui
