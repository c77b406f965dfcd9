#include "ui/dialogs/scripts_dialog.h"

#include "model/exchange/import_plan.h"
#include "model/reader/reader_process.h"
#include "model/reader/script_schemas.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/job.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

class ScriptsDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(ScriptsDialog)

public:
    ScriptsDialog(QWidget* parent, const QList<Package>& packages, const Result<NodeRuntime>& node,
                  const QString& skipText)
        : QDialog(parent)
    {
        setObjectName("scriptsDialog");
        setWindowTitle(tr("Read Schemas"));
        m_layout->setContentsMargins(16, 16, 16, 12);
        m_layout->setSpacing(8);
        addText(tr("Foundry packages describe their fields in JavaScript. Sheetsmith can run it once to get each "
                   "field’s real type, label and limits, and keeps them in the world. Otherwise it guesses the "
                   "fields from the documents."));
        addHeading(tr("What will run"));
        addScripts(packages);
        addHeading(node ? tr("How it will run") : tr("It cannot run yet"));
        const QString how =
            node ? node->confinement() + ' ' +
                       tr("It runs in Node.js %1, with an empty environment and limited memory, for at most %2 s.")
                           .arg(node->version.toString())
                           .arg(scriptSeconds())
                 : node.error().text() + ' ' + tr("Install it, then choose Read Schemas in Packages.");
        addText(how)->setObjectName("confinement");
        if (node)
            m_layout->addWidget(
                hintLabel(tr("This is someone else’s code. Run it only if you would trust it in Foundry.")));
        addButtons(bool(node), skipText);
        const int width = fontMetrics().horizontalAdvance('x') * 80;
        resize(width, heightForWidth(width));
    }

    ScriptsAnswer answer = ScriptsAnswer::Cancel;

private:
    QLabel* addText(const QString& text)
    {
        QLabel* label = literalLabel(text);
        label->setWordWrap(true);
        m_layout->addWidget(label);
        return label;
    }

    void addHeading(const QString& text)
    {
        QFont bold = font();
        bold.setBold(true);
        m_layout->addSpacing(6);
        addText(text)->setFont(bold);
    }

    void addScripts(const QList<Package>& packages)
    {
        QStringList lines;
        for (const Package& package : packages) {
            lines.append((package.title() + ' ' + package.version()).simplified());
            for (const QString& script : scriptsOf(package))
                lines.append("    " + QDir::toNativeSeparators(package.pathOf(script)));
        }
        auto* list = new QPlainTextEdit(lines.join('\n'));
        list->setObjectName("scripts");
        list->setAccessibleName(tr("What will run"));
        list->setReadOnly(true);
        list->setTabChangesFocus(true);
        list->setFixedHeight(fontMetrics().lineSpacing() * (std::clamp(int(lines.size()), 2, 9) + 2));
        m_layout->addWidget(list);
        m_layout->addWidget(hintLabel(tr("These files can load others from the same packages.")));
    }

    void addButtons(bool canRun, const QString& skipText)
    {
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        const auto add = [&](const QString& name, const QString& text, ScriptsAnswer meaning) {
            QPushButton* button = buttons->addButton(text, QDialogButtonBox::AcceptRole);
            button->setObjectName(name);
            connect(button, &QPushButton::clicked, this, [this, meaning] {
                answer = meaning;
                accept();
            });
            return button;
        };
        add("runScripts", tr("&Run Scripts"), ScriptsAnswer::Run)->setEnabled(canRun);
        // A stray Enter is no consent.
        QPushButton* safe = skipText.isEmpty() ? buttons->button(QDialogButtonBox::Cancel)
                                               : add("skipScripts", skipText, ScriptsAnswer::Skip);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        m_layout->addStretch();
        m_layout->addWidget(buttons);
        safe->setDefault(true);
        safe->setFocus();
    }

    QVBoxLayout* m_layout = new QVBoxLayout(this);
};

} // namespace

ScriptsAnswer askToRunScripts(QWidget* parent, const QList<Package>& incoming, const QList<Package>& known,
                              const QString& skipText)
{
    Result<NodeRuntime> node;
    runJob(parent, ScriptsDialog::tr("Looking for Node.js"), Cancel::NotOffered,
           [&](const Progress&) { node = NodeRuntime::find(); });
    ScriptsDialog dialog(parent, packagesToRun(incoming, known), node, skipText);
    dialog.exec();
    return dialog.answer;
}

ScriptsAnswer askIfSchemasLack(QWidget* parent, const QList<Package>& incoming, const QList<Package>& known,
                               const QString& skipText)
{
    const bool isNeeded = std::any_of(incoming.begin(), incoming.end(),
                                      [&](const Package& package) { return lacksSchemas(package, known); });
    return isNeeded ? askToRunScripts(parent, incoming, known, skipText) : ScriptsAnswer::Skip;
}

std::optional<ImportOptions> withScriptsAnswer(QWidget* parent, World& world, const QStringList& paths,
                                               ImportOptions options)
{
    const auto packages =
        runWorldJob(parent, ScriptsDialog::tr("Looking for packages"), Cancel::NotOffered, world,
                    [&](World& own, const Progress&) { return Result(planImport(own, paths, options).packages); });
    // The import itself reports what is wrong with them.
    const ScriptsAnswer answer = askIfSchemasLack(parent, packages ? packages->valueOr({}) : QList<Package>(),
                                                  world.packages(), ScriptsDialog::tr("Import &Without Them"));
    options.runScripts = answer == ScriptsAnswer::Run;
    return answer == ScriptsAnswer::Cancel ? std::nullopt : std::optional(options);
}

} // namespace sheetsmith::ui
