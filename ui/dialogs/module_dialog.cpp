#include "ui/dialogs/module_dialog.h"

#include "model/document/words.h"
#include "model/package/catalog.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/pack_chooser.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <memory>

namespace sheetsmith::ui {
namespace {

class ModuleDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(ModuleDialog)

public:
    ModuleDialog(QWidget* parent, const World& world, const ModuleRequest& last)
        : FormDialog(parent, tr("Export as a Module"), tr("Export"))
    {
        setObjectName("moduleDialog");
        if (const Package* system = world.catalog()->system())
            m_systemId = system->id;
        m_title = addLine(tr("&Title:"), "title", last.options.title);
        m_id = addLine(tr("&Id:"), "id", last.options.id);
        m_id->setToolTip(tr("The name of the module's folder, and part of every link into it."));
        m_version = addLine(tr("&Version:"), "version", last.options.version);
        m_version->setMaximumWidth(fontMetrics().horizontalAdvance('x') * 16);
        if (last.options.id.isEmpty())
            suggestId();
        connect(m_title, &QLineEdit::textEdited, this, [this, isFirst = last.options.id.isEmpty()] {
            // Links from elsewhere rely on the id of a module that exists.
            if (isFirst && !m_id->isModified())
                suggestId();
        });

        m_folder->setObjectName("folder");
        showPath(m_folder, last.folder);
        auto* browse = new QPushButton(tr("&Choose…"));
        addPathRow(tr("In &folder:"), m_folder, {browse});
        form()->addRow(QString(), hintLabel(tr("In Foundry’s Data/modules it is installed at once. Links among the "
                                               "chosen documents will point into the module.")));
        connect(browse, &QPushButton::clicked, this, [this] {
            showPath(m_folder, QFileDialog::getExistingDirectory(this, tr("Export to Folder"), typedPath(m_folder)));
        });
        m_packs = std::make_unique<PackChooser>(form(), world, last.options.packs);
        m_title->setFocus();
        m_title->selectAll();
    }

    ModuleRequest request() const
    {
        return {typedPath(m_folder),
                {m_id->text().trimmed(), m_title->text().trimmed(), m_version->text().trimmed(), m_packs->chosen()}};
    }

    void accept() override
    {
        const ModuleRequest asked = request();
        if (asked.folder.isEmpty() || QFileInfo(asked.folder).isFile())
            complain(tr("Choose a folder to export to."), m_folder);
        else if (!m_systemId.isEmpty() && asked.options.id == m_systemId)
            complain(tr("That is the system’s id. Foundry could not tell the module’s packs from the system’s."), m_id);
        else if (const Status free = checkModuleTarget(asked.folder, asked.options.id); !free)
            complain(free.error().text(), m_id);
        else if (m_packs->hasNone())
            complain(tr("Choose what to export."), m_packs->list());
        else
            QDialog::accept();
    }

private:
    QLineEdit* addLine(const QString& label, const char* name, const QString& text)
    {
        auto* line = new QLineEdit(text);
        line->setObjectName(name);
        form()->addRow(label, line);
        return line;
    }

    void suggestId()
    {
        QStringList words = foldedWords(m_title->text());
        words.removeIf([](const QString& word) { return !isModuleId("a" + word); });
        m_id->setText(words.join('-'));
    }

    QString m_systemId;
    QLineEdit* m_title = nullptr;
    QLineEdit* m_id = nullptr;
    QLineEdit* m_version = nullptr;
    QLineEdit* m_folder = new QLineEdit;
    std::unique_ptr<PackChooser> m_packs;
};

} // namespace

std::optional<ModuleRequest> askModule(QWidget* parent, const World& world, const ModuleRequest& last)
{
    ModuleDialog dialog(parent, world, last);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.request()) : std::nullopt;
}

} // namespace sheetsmith::ui
