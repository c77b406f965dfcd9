#pragma once

#include <QDialog>

class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace sheetsmith::ui {

/// A form with Cancel and one named action, which stays open and says why while its input will not do.
class FormDialog : public QDialog
{
public:
    FormDialog(QWidget* parent, const QString& title, const QString& action);

protected:
    QFormLayout* form() const { return m_form; }
    QPushButton* actionButton() const { return m_action; }
    /// A line for a path, with buttons that browse for one.
    void addPathRow(const QString& label, QLineEdit* line, const QList<QPushButton*>& buttons);
    void complain(const QString& text, QWidget* input);

    /// What was typed or pasted as an absolute path: without quotes, and with "~" as the home folder.
    static QString typedPath(const QLineEdit* line);
    /// Does nothing with an empty path, which a cancelled file dialog gives.
    static void showPath(QLineEdit* line, const QString& path);

private:
    QFormLayout* m_form;
    QLabel* m_message;
    QPushButton* m_action;
};

} // namespace sheetsmith::ui
