#pragma once

#include <QWidget>

class QPushButton;
class QTreeWidget;

namespace sheetsmith {
class World;
}

namespace sheetsmith::ui {

/// Lists a world's backups, makes one, and restores one.
class BackupsPage : public QWidget
{
    Q_OBJECT

public:
    explicit BackupsPage(World& world);

    void reload();
    /// In a dialog of its own.
    static void showFor(QWidget* parent, World& world);

signals:
    void restored();

private:
    static QString occasionText(const QString& occasion);
    void make();
    void restore();

    World& m_world;
    QTreeWidget* m_list;
    QPushButton* m_restore;
};

} // namespace sheetsmith::ui
