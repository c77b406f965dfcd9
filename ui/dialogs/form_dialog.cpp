#include "ui/dialogs/form_dialog.h"

#include "ui/common/chrome.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace sheetsmith::ui {

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& action)
    : QDialog(parent)
    , m_form(new QFormLayout)
    , m_message(literalLabel())
{
    setWindowTitle(title);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_form->setVerticalSpacing(8);
    m_message->setObjectName("message");
    m_message->setWordWrap(true);
    QFont bold = font();
    bold.setBold(true);
    m_message->setFont(bold);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_action = buttons->button(QDialogButtonBox::Ok);
    m_action->setText(action);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 16, 16, 12);
    layout->setSpacing(12);
    layout->addLayout(m_form, 1);
    layout->addWidget(m_message);
    layout->addWidget(buttons);
    m_message->hide();
}

void FormDialog::addPathRow(const QString& label, QLineEdit* line, const QList<QPushButton*>& buttons)
{
    line->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 46);
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(line, 1);
    for (QPushButton* button : buttons) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    auto* caption = new QLabel(label);
    caption->setBuddy(line);
    m_form->addRow(caption, row);
}

void FormDialog::complain(const QString& text, QWidget* input)
{
    m_message->setText(text);
    m_message->show();
    resize(width(), std::max(height(), heightForWidth(width())));
    input->setFocus();
}

QString FormDialog::typedPath(const QLineEdit* line)
{
    QString path = QDir::fromNativeSeparators(line->text().trimmed());
    if (path.size() > 1 && path.startsWith('"') && path.endsWith('"'))
        path = path.mid(1, path.size() - 2);
    if (path == "~" || path.startsWith("~/"))
        path.replace(0, 1, QDir::homePath());
    return path.isEmpty() ? path : QDir::cleanPath(QDir().absoluteFilePath(path));
}

void FormDialog::showPath(QLineEdit* line, const QString& path)
{
    if (!path.isEmpty())
        line->setText(QDir::toNativeSeparators(path));
}

} // namespace sheetsmith::ui
