#include "ui/designer/script_page.h"

#include "model/base/files.h"
#include "model/document/levels.h"
#include "model/package/catalog.h"
#include "model/package/model_files.h"
#include "model/preparation/preparer.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/designer/script_edit.h"
#include "ui/dialogs/messages.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QStackedLayout>
#include <QtConcurrentRun>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

QString scriptFileOfModel(const Draft& draft, const QString& modelFile)
{
    return QDir::cleanPath(draft.json(modelFile)["script"].toString());
}

/// Why a script does not load, or else what it throws on the document, if there is one. For a worker.
QList<Error> errorsOfScript(const std::shared_ptr<const Catalog>& catalog, const QString& name, const Uuid& uuid,
                            const Json& source)
{
    if (const std::optional<Error> fault = catalog->scripts().value(name).fault())
        return {*fault};
    const Status loaded = guarded([&] {
        ScriptRunner runner(catalog->scripts());
        Status defined;
        runner.run([&] { defined = runner.define(name); });
        std::move(defined).orThrow();
    });
    if (!loaded)
        return {loaded.error()};
    const QRegularExpression placed(QRegularExpression::escape(name) + "(?::(\\d+))?: (.*)",
                                    QRegularExpression::DotMatchesEverythingOption);
    QList<Error> errors;
    const Preparation preparation = uuid.isNull() ? Preparation() : Preparer(catalog).prepare(uuid, source);
    for (const Finding& finding : preparation.value(uuid).findings) {
        if (const QRegularExpressionMatch match = placed.match(finding.message); match.hasMatch())
            errors.append({match.captured(2), name, match.captured(1).toInt()});
    }
    return errors;
}

/// A document of a subtype that has the model: one of the world's, or else a new one. Null if no subtype has it.
std::pair<Uuid, Json> documentForScript(const DesignSession& session, const QString& modelFile, bool& isNew)
{
    QList<DefinitionUse> uses;
    if (!session.inspect([&](const DraftEditor& editor) { uses = editor.uses({modelFile}); }))
        return {};
    uses.removeIf([](const DefinitionUse& use) { return use.kind.isEmpty(); });
    for (const DefinitionUse& use : std::as_const(uses)) {
        const Uuid uuid = session.world().list({{}, use.kind, use.type}).valueOr({}).value(0).uuid;
        if (const Json source = uuid.isNull() ? Json() : session.migratedSource(uuid).valueOr({}); source.isObject())
            return {uuid, source};
    }
    if (uses.isEmpty())
        return {};
    isNew = true;
    const DefinitionUse& use = uses.first();
    const Uuid uuid({}, use.kind, randomId());
    return {uuid,
            Json::object({{"_id", uuid.id()}, {"name", use.type}, {"type", use.type}, {"system", Json::object()}})};
}

} // namespace

ScriptPage::ScriptPage(DesignSession& session, QWidget* parent)
    : QWidget(parent)
    , m_session(session)
    , m_pages(new QStackedLayout(this))
    , m_edit(new ScriptEdit)
    , m_fileLabel(literalLabel())
    , m_verdict(hintLabel())
    , m_errors(new QListWidget)
    , m_add(new QPushButton(icon("add"), tr("Add a Script")))
{
    m_pages->addWidget(newEmptyPage());
    m_pages->addWidget(newEditorPage());
    m_typing.setSingleShot(true);
    m_typing.setInterval(700);
    connect(&m_typing, &QTimer::timeout, this, &ScriptPage::commitPending);
    connect(m_edit, &QPlainTextEdit::textChanged, this, [this] {
        if (!m_typing.isActive() && m_edit->code() != m_stored)
            m_typing.start();
    });
    connect(&m_check, &QFutureWatcherBase::finished, this, &ScriptPage::showErrors);
    connect(&session, &DesignSession::changed, this, &ScriptPage::reload);
    m_edit->installEventFilter(this);
    reload();
}

QWidget* ScriptPage::newEmptyPage()
{
    QLabel* hint =
        hintLabel(tr("A script works out derived values, such as modifiers or carried weight, and can refuse "
                     "values that do not go together. This model has none."));
    hint->setAlignment(Qt::AlignCenter);
    m_add->setObjectName("addScript");
    connect(m_add, &QPushButton::clicked, this, &ScriptPage::addScript);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addStretch(1);
    layout->addWidget(hint);
    layout->addWidget(m_add, 0, Qt::AlignCenter);
    layout->addStretch(2);
    return page;
}

QWidget* ScriptPage::newEditorPage()
{
    auto* insert = new QPushButton(tr("Insert Method"));
    insert->setObjectName("insertMethod");
    insert->setMenu(newMethodMenu());
    auto* remove = new QPushButton(icon("remove"), tr("Remove Script"));
    remove->setObjectName("removeScript");
    connect(remove, &QPushButton::clicked, this, &ScriptPage::removeScript);
    m_fileLabel->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_edit->setObjectName("script");
    m_edit->setAccessibleName(tr("Script"));
    m_verdict->setObjectName("scriptVerdict");
    m_errors->setObjectName("scriptErrors");
    m_errors->setAccessibleName(tr("Errors"));
    m_errors->setWordWrap(true);
    m_errors->setMaximumHeight(fontMetrics().height() * 5);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(m_errors, signal, this,
                [this](QListWidgetItem* row) { m_edit->goToLine(row->data(Qt::UserRole).toInt()); });

    auto* bar = new QHBoxLayout;
    bar->addWidget(m_fileLabel, 1);
    bar->addWidget(insert);
    bar->addWidget(remove);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addLayout(bar);
    layout->addWidget(
        hintLabel(tr("A derived value is a line such as this.total = this.base + this.bonus. To give it "
                     "a label and a place, add a field of that key, and untick “Stored, not calculated”.")));
    layout->addWidget(m_edit, 1);
    layout->addWidget(m_errors);
    layout->addWidget(m_verdict);
    return page;
}

QMenu* ScriptPage::newMethodMenu()
{
    auto* menu = new QMenu(this);
    const auto add = [&](const QString& name, const QString& parameters, const QString& purpose, const QString& body) {
        menu->addAction(name + '\t' + purpose, this,
                        [this, name, parameters, body] { insertMethod(name, parameters, body); });
    };
    add("prepareBaseData", {}, tr("Values before effects apply"), "super.prepareBaseData();\n    ");
    add("prepareDerivedData", {}, tr("Values after effects apply"), "super.prepareDerivedData();\n    ");
    add("modifyRollData", "data", tr("What @paths can reach"), {});
    add("applyCustomChange", "change, current", tr("An effect’s custom change"), "return current;");
    add("validateJoint", "data", tr("Refuse values that do not go together"), {});
    add("migrateData", "source", tr("Update imported documents"), {});
    return menu;
}

void ScriptPage::setModelFile(const QString& file)
{
    commitPending();
    m_modelFile = file;
    reload();
}

bool ScriptPage::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::Hide)
        commitPending();
    else if (event->type() == QEvent::Show)
        check();
    return QWidget::eventFilter(watched, event);
}

void ScriptPage::commitPending()
{
    m_typing.stop();
    const QString code = m_edit->code();
    if (m_scriptFile.isEmpty() || code == m_stored)
        return;
    const QString earlier = std::exchange(m_stored, code);
    const auto store = [&](DraftEditor& editor) {
        QByteArray& file = editor.draft().package.files[m_scriptFile];
        file = file.contains("\r\n") ? code.toUtf8().replace("\n", "\r\n") : code.toUtf8();
    };
    if (!change(tr("Edit the Script"), store, "script:" + m_scriptFile))
        m_stored = earlier;
}

bool ScriptPage::change(const QString& label, const std::function<void(DraftEditor&)>& act, const QString& mergeKey)
{
    const Status changed = m_session.change(label, act, mergeKey);
    if (!changed)
        showError(this, tr("The script could not be changed."), changed.error());
    return bool(changed);
}

void ScriptPage::reload()
{
    const Draft& draft = m_session.draft();
    const QString file = scriptFileOfModel(draft, m_modelFile);
    const QByteArray bytes = draft.package.files.value(file);
    const QString code = QString::fromUtf8(normalizedText(bytes).valueOr(bytes)).replace("\r\n", "\n");
    if (file != m_scriptFile || code != m_stored) {
        const int position = file == m_scriptFile ? m_edit->textCursor().position() : 0;
        m_typing.stop();
        m_scriptFile = file;
        m_stored = code;
        m_edit->setPlainText(code);
        QTextCursor cursor = m_edit->textCursor();
        cursor.setPosition(std::min(position, m_edit->document()->characterCount() - 1));
        m_edit->setTextCursor(cursor);
        m_edit->setErrors({});
        m_errors->hide();
        m_verdict->clear();
    }
    m_fileLabel->setText(file);
    m_add->setEnabled(draft.package.files.contains(m_modelFile));
    m_pages->setCurrentIndex(file.isEmpty() ? 0 : 1);
    check();
}

void ScriptPage::addScript()
{
    const bool added = change(tr("Add a Script"), [this](DraftEditor& editor) {
        Package& package = editor.draft().package;
        // The folder may hold scripts that no model names, such as Foundry's.
        const auto isTaken = [&package](const QString& name) {
            return package.files.contains(name) ||
                   (!package.folder.isEmpty() && QFileInfo::exists(package.pathOf(name)));
        };
        const QString stem = "scripts/" + stemOf(m_modelFile);
        QString file = stem + ".js";
        for (int number = 2; isTaken(file); ++number)
            file = stem + '-' + QString::number(number) + ".js";
        package.files.insert(file,
                             "export function prepareDerivedData() {\n    super.prepareDerivedData();\n    \n}\n");
        editor.setOption({m_modelFile}, "script", file);
    });
    if (added)
        m_edit->goToLine(3);
}

void ScriptPage::removeScript()
{
    commitPending();
    change(tr("Remove the Script"), [this](DraftEditor& editor) {
        editor.setOption({m_modelFile}, "script", {});
        Draft& draft = editor.draft();
        const QStringList models = draft.filesIn("models/");
        const auto namesIt = [&](const QString& model) { return scriptFileOfModel(draft, model) == m_scriptFile; };
        if (std::none_of(models.begin(), models.end(), namesIt))
            draft.package.files.remove(m_scriptFile);
    });
}

void ScriptPage::insertMethod(const QString& name, const QString& parameters, const QString& body)
{
    const QString code = m_edit->code();
    if (const int line = Script({}, code.toUtf8()).lineOfExport(name); line > 0) {
        m_edit->goToLine(line);
        return;
    }
    const QString gap = code.isEmpty() ? "" : code.endsWith('\n') ? "\n" : "\n\n";
    m_edit->moveCursor(QTextCursor::End);
    m_edit->insertPlainText(gap + QString("export function %1(%2) {\n    %3\n}\n").arg(name, parameters, body));
    m_edit->goToLine(m_edit->blockCount() - 2);
}

QString ScriptPage::scriptName() const
{
    return m_session.draft().package.id + '/' + m_scriptFile;
}

/// One at a time, so that typing into an endless loop does not pile them up.
void ScriptPage::check()
{
    m_isCheckStale = true;
    if (m_check.isRunning() || m_scriptFile.isEmpty() || !m_edit->isVisible())
        return;
    m_isCheckStale = false;
    bool isNew = false;
    const auto [uuid, source] = documentForScript(m_session, m_modelFile, isNew);
    m_triedOn = uuid.isNull() ? tr("No subtype uses this model, so the script was only loaded.")
                : isNew       ? tr("Tried on a new document.")
                              : tr("Tried on %1.").arg(displayName(uuid, source));
    m_check.setFuture(QtConcurrent::run(errorsOfScript, m_session.catalog(), scriptName(), uuid, source));
}

void ScriptPage::showErrors()
{
    if (m_isCheckStale) {
        check();
        return;
    }
    m_errors->clear();
    QMap<int, QString> marks;
    for (const Error& error : m_check.result()) {
        const QString text = error.line > 0 ? tr("Line %1: %2").arg(error.line).arg(error.cause) : error.cause;
        (new QListWidgetItem(alertIcon("error"), text, m_errors))->setData(Qt::UserRole, error.line);
        if (error.line > 0)
            marks.insert(error.line, error.cause);
    }
    m_edit->setErrors(marks);
    m_errors->setVisible(m_errors->count() > 0);
    m_verdict->setText(m_errors->count() > 0 ? m_triedOn : tr("No errors.") + ' ' + m_triedOn);
}

} // namespace sheetsmith::ui
