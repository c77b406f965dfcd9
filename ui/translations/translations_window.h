#pragma once

#include "model/translation/text_saving.h"
#include "model/translation/text_table.h"

#include <QUndoStack>
#include <QWidget>

class QComboBox;
class QLabel;
class QLayout;
class QLineEdit;
class QTabBar;

namespace sheetsmith::ui {

class TextGrid;
class TextGridModel;

/// Types and Translations: the packages' texts in all languages, to edit in place.
class TranslationsWindow : public QWidget
{
    Q_OBJECT

public:
    TranslationsWindow(World& world, QWidget* parent);

    /// Opens the window of this parent, or raises it.
    static void showFor(QWidget* parent, World& world);
    /// Shows a language beside English. Its file is made with its first text.
    void addLanguage(const QString& code);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    class EditCommand;

    QLayout* buildTopBar();
    QLayout* buildFilters();
    void fillChoosers();
    void applyFilter();
    void reload();
    void askForLanguage();
    bool save(const TextEdit& edit);
    void saveWaiting();
    void showSaved(const QList<Error>& reasons);
    void showDetails();

    World& m_world;
    TextTable m_table;
    TextGridModel* m_model;
    TextGrid* m_grid;
    QTabBar* m_groups;
    QLineEdit* m_words;
    QComboBox* m_package;
    QComboBox* m_language;
    QComboBox* m_need;
    QLabel* m_details;
    QWidget* m_waitingBar;
    QLabel* m_waiting;
    QUndoStack m_undo;
    bool m_isSaving = false;
};

} // namespace sheetsmith::ui
