#pragma once

#include "model/package/foundry_folders.h"

#include <QFutureWatcher>
#include <QWidget>

class QLabel;
class QLineEdit;
class QListWidget;
class QToolButton;

namespace sheetsmith::ui {

/// The start page's list of the worlds, systems and modules in Foundry's data folder.
class FoundryPanel : public QWidget
{
    Q_OBJECT

public:
    explicit FoundryPanel(QWidget* parent = nullptr);

signals:
    void packageChosen(const QString& folder, const QString& title);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();
    void fill();
    void filter();
    void choose(const QModelIndex& index);
    void askDataFolder();
    void askProgramFolder();

    QString m_data;
    QList<InstalledPackage> m_packages;
    QFutureWatcher<QList<InstalledPackage>> m_reading;
    QLabel* m_title;
    QLabel* m_empty;
    QLineEdit* m_filter;
    QToolButton* m_findIcons;
    QToolButton* m_chooseData;
    QListWidget* m_list;
};

} // namespace sheetsmith::ui
