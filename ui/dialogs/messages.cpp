#include "ui/dialogs/messages.h"

#include "ui/common/chrome.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QDir>
#include <QGuiApplication>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTextEdit>

namespace sheetsmith::ui {
namespace {

class ReportDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(ReportDialog)

public:
    ReportDialog(QWidget* parent, const QString& summary, const QList<Error>& failures, const QList<Error>& notices)
        : QDialog(parent)
    {
        setObjectName("reportDialog");
        QLabel* heading = literalLabel(summary);
        heading->setObjectName("summary");
        heading->setWordWrap(true);
        m_text->setObjectName("report");
        m_text->setAccessibleName(tr("Report"));
        m_text->setReadOnly(true);
        m_text->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
        m_text->document()->setDocumentMargin(10);
        addSection(tr("Failed: %L1").arg(failures.size()), failures);
        addSection(tr("Notices: %L1").arg(notices.size()), notices);
        m_text->moveCursor(QTextCursor::Start);

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QPushButton* copy = buttons->addButton(tr("Copy &All"), QDialogButtonBox::ActionRole);
        buttons->button(QDialogButtonBox::Close)->setDefault(true);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(copy, &QPushButton::clicked, this, [all = failures + notices] {
            QStringList lines;
            for (const Error& error : all)
                lines.append(error.text());
            QGuiApplication::clipboard()->setText(lines.join('\n'));
        });
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(heading);
        layout->addWidget(m_text);
        layout->addWidget(buttons);
        resize(fontMetrics().horizontalAdvance('x') * 96, fontMetrics().height() * 24);
    }

private:
    static constexpr int mostShown = 500;

    static QString placeOf(const Error& error)
    {
        const QString file = QDir::toNativeSeparators(error.file);
        QStringList parts{error.line > 0 ? tr("%1, line %2").arg(file, QString::number(error.line)) : file,
                          error.document, error.field};
        parts.removeAll(QString());
        return parts.join(" › ");
    }

    void addSection(const QString& title, const QList<Error>& errors)
    {
        if (errors.isEmpty())
            return;
        QTextCharFormat bold;
        bold.setFontWeight(QFont::Bold);
        QTextCharFormat muted;
        muted.setForeground(palette().placeholderText());
        addParagraph(title, bold, 18);
        for (const Error& error : errors.mid(0, mostShown)) {
            addParagraph(error.cause, {}, 8);
            addParagraph(placeOf(error), muted, 0);
        }
        if (errors.size() > mostShown)
            addParagraph(tr("The first %L1 are shown. Copy All has the rest.").arg(mostShown), muted, 8);
    }

    void addParagraph(const QString& text, const QTextCharFormat& format, int spaceAbove)
    {
        if (text.isEmpty())
            return;
        QTextCursor cursor(m_text->document());
        cursor.movePosition(QTextCursor::End);
        QTextBlockFormat block;
        block.setTopMargin(spaceAbove);
        if (!cursor.atStart())
            cursor.insertBlock(block);
        cursor.insertText(text, format);
    }

    QTextEdit* m_text = new QTextEdit;
};

} // namespace

void showError(QWidget* parent, const QString& what, const Error& error)
{
    QMessageBox box(QMessageBox::Warning, "Sheetsmith", {}, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(what + "\n\n" + error.text());
    box.exec();
}

void showReport(QWidget* parent, const QString& title, const QString& summary, const QList<Error>& failures,
                const QList<Error>& notices)
{
    ReportDialog dialog(parent, summary, failures, notices);
    dialog.setWindowTitle(title);
    dialog.exec();
}

} // namespace sheetsmith::ui
