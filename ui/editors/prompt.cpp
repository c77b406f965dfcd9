#include "ui/editors/prompt.h"

#include "model/base/json_text.h"
#include "ui/editors/controls.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QLabel>
#include <QPointer>
#include <QVBoxLayout>

namespace sheetsmith::ui {

void askText(QWidget* owner, const Prompt& prompt, const std::function<QString(const QString&)>& accept)
{
    auto* dialog = new QDialog(owner->window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(prompt.title);
    auto* layout = new QVBoxLayout(dialog);
    const auto addLabel = [layout](const QString& text) {
        QLabel* label = captionLabel(text);
        label->setForegroundRole(QPalette::WindowText);
        label->setWordWrap(true);
        layout->addWidget(label);
        return label;
    };
    addLabel(prompt.question);

    QWidget* input = nullptr;
    std::function<QString()> answer;
    if (prompt.multiLine) {
        auto* area = new GrowingInput(4, 4);
        area->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        area->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        area->setPlainText(prompt.text);
        answer = [area] { return area->exactText(); };
        input = area;
        dialog->resize(600, 420);
    } else {
        auto* line = new LineInput(40);
        line->setText(prompt.text);
        line->selectAll();
        line->suggestFrom([suggestions = prompt.suggestions] { return suggestions; });
        answer = [line] { return line->text(); };
        input = line;
    }
    input->setObjectName("answer");
    input->setAccessibleName(prompt.question);
    layout->addWidget(input);
    QLabel* refusal = addLabel({});
    refusal->setObjectName("refusal");
    refusal->hide();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=, alive = QPointer(owner)] {
        const QString cause = alive ? accept(answer()) : QObject::tr("The field has changed in the meantime.");
        refusal->setText(cause);
        refusal->setVisible(!cause.isEmpty());
        if (cause.isEmpty())
            dialog->accept();
    });
    input->setFocus();
    dialog->open();
}

void askJson(QWidget* owner, const QString& title, const Json& value, const std::function<QString(const Json&)>& accept)
{
    const QString text = value.isAbsent() ? QString() : QString::fromUtf8(writeJson(value, JsonStyle::Indented));
    askText(owner, {title, QObject::tr("The value as JSON:"), text, true}, [accept](const QString& answer) {
        const Result<Json> parsed = parseJson(answer.toUtf8());
        return parsed ? accept(*parsed)
                      : QObject::tr("Line %1: %2").arg(QString::number(parsed.error().line), parsed.error().cause);
    });
}

} // namespace sheetsmith::ui
