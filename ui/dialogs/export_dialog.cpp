#include "ui/dialogs/export_dialog.h"

#include "model/document/kinds.h"
#include "ui/browser/shelves.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/dialogs/form_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

class ExportDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(ExportDialog)

public:
    ExportDialog(QWidget* parent, const World& world, const ExportRequest& last)
        : FormDialog(parent, tr("Export"), tr("Export"))
    {
        setObjectName("exportDialog");
        m_folder->setObjectName("folder");
        showPath(m_folder, last.folder);
        auto* browse = new QPushButton(tr("&Choose…"));
        addPathRow(tr("&To folder:"), m_folder, {browse});
        form()->addRow(QString(), hintLabel(tr("Each pack gets a folder there, and each document a file.")));
        connect(browse, &QPushButton::clicked, this, [this] {
            showPath(m_folder, QFileDialog::getExistingDirectory(this, tr("Export to Folder"), typedPath(m_folder)));
        });

        m_format->setObjectName("format");
        m_format->addItem("JSON", int(ExportFormat::Json));
        m_format->addItem("YAML", int(ExportFormat::Yaml));
        m_format->setCurrentIndex(std::max(0, m_format->findData(int(last.options.format))));
        form()->addRow(tr("&Format:"), m_format);
        addPackRows(world);
        m_folder->setFocus();
        m_folder->selectAll();
    }

    ExportRequest request() const
    {
        return {typedPath(m_folder),
                {ExportFormat(m_format->currentData().toInt()), m_all->isChecked() ? QStringList() : checkedPacks()}};
    }

    void accept() override
    {
        if (typedPath(m_folder).isEmpty() || QFileInfo(typedPath(m_folder)).isFile())
            complain(tr("Choose a folder to export to."), m_folder);
        else if (!m_all->isChecked() && checkedPacks().isEmpty())
            complain(tr("Choose what to export."), m_packs);
        else
            QDialog::accept();
    }

private:
    void addPackRows(const World& world)
    {
        m_all->setObjectName("everything");
        m_all->setChecked(true);
        m_packs->setObjectName("packs");
        m_packs->setIconSize({16, 16});
        m_packs->setSpacing(1);
        m_packs->setAccessibleName(tr("Packs to export"));
        for (const Shelf& shelf : shelvesOf(world, Grouping::Folder).valueOr({})) {
            const Scope& scope = shelf.scope;
            if (!scope.pack || (shelf.documents == 0 && shelf.children.empty()))
                continue;
            const DocumentKind* kind = findKind(scope.kind);
            const bool own = scope.pack->isEmpty();
            auto* item =
                new QListWidgetItem(kindIcon(scope.kind), own ? tr("World: %1").arg(scope.title) : scope.title);
            item->setData(Qt::UserRole, own && kind ? kind->collection : *scope.pack);
            item->setCheckState(Qt::Checked);
            m_packs->addItem(item);
        }
        form()->addRow(tr("Documents:"), m_all);
        form()->addRow(QString(), m_packs);
        connect(m_all, &QCheckBox::clicked, this, [this](bool all) {
            for (int row = 0; row < m_packs->count(); ++row)
                m_packs->item(row)->setCheckState(all ? Qt::Checked : Qt::Unchecked);
        });
        connect(m_packs, &QListWidget::itemChanged, this,
                [this] { m_all->setChecked(checkedPacks().size() == m_packs->count()); });
    }

    QStringList checkedPacks() const
    {
        QStringList packs;
        for (int row = 0; row < m_packs->count(); ++row) {
            if (m_packs->item(row)->checkState() == Qt::Checked)
                packs.append(m_packs->item(row)->data(Qt::UserRole).toString());
        }
        return packs;
    }

    QLineEdit* m_folder = new QLineEdit;
    QComboBox* m_format = new QComboBox;
    QCheckBox* m_all = new QCheckBox(tr("&Everything"));
    QListWidget* m_packs = new QListWidget;
};

} // namespace

std::optional<ExportRequest> askExport(QWidget* parent, const World& world, const ExportRequest& last)
{
    ExportDialog dialog(parent, world, last);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.request()) : std::nullopt;
}

} // namespace sheetsmith::ui
