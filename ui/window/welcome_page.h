#pragma once

#include <QWidget>

class QListWidget;
class QLabel;

namespace sheetsmith::ui {

class Actions;

/// What the window shows while no world is open: the ways to get one.
class WelcomePage : public QWidget
{
    Q_OBJECT

public:
    explicit WelcomePage(const Actions& actions, QWidget* parent = nullptr);

signals:
    void worldChosen(const QString& path);
    /// A world, system or module in Foundry's data folder.
    void packageChosen(const QString& folder, const QString& title);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLabel* m_recentTitle;
    QListWidget* m_recent;
};

} // namespace sheetsmith::ui
