#pragma once

#include "ui/richtext/rich_edit.h"

#include <QCoreApplication>

class QMenu;

namespace sheetsmith::ui {

/// The commands for links and images, which have to ask the user something.
struct ObjectCommands {
    Q_DECLARE_TR_FUNCTIONS(ObjectCommands)

public:
    RichEdit* edit;

    void askForAddress() const;
    /// The selected words become the link's label.
    void askForDocument() const;
    void askForImage() const;
    /// Adds those for the link or image at the cursor.
    void addTo(QMenu& menu) const;

private:
    void addForLink(QMenu& menu, const DocumentLink& link) const;
    void addForImage(QMenu& menu, const prose::Element& image) const;
    void pickDocument(const std::function<void(const QString& uuid)>& take) const;
    /// Runs a command with the object at the cursor selected.
    void replaceObject(const std::function<void(QTextCursor&)>& command) const;
    void changeImage(prose::Element image, const QList<html::Attribute>& changes) const;
};

} // namespace sheetsmith::ui
