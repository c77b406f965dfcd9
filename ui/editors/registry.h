#pragma once

#include "ui/editors/editor.h"

namespace sheetsmith::ui {

/// The editor for a field and its present value. Put its widget somewhere and call refresh().
Editor* createEditor(Binding& binding, const FieldNode& node);

/// Each is defined with its editor. A new field kind adds one here, and a line to the table in registry.cpp.
Editor* createAnyEditor(Binding& binding, const FieldNode& node);
Editor* createBooleanEditor(Binding& binding, const FieldNode& node);
Editor* createChangeKeyEditor(Binding& binding, const FieldNode& node);
Editor* createChangeValueEditor(Binding& binding, const FieldNode& node);
Editor* createChoiceEditor(Binding& binding, const FieldNode& node);
Editor* createCollectionEditor(Binding& binding, const FieldNode& node);
Editor* createColorEditor(Binding& binding, const FieldNode& node);
Editor* createDateEditor(Binding& binding, const FieldNode& node);
Editor* createDerivedEditor(Binding& binding, const FieldNode& node);
Editor* createFileEditor(Binding& binding, const FieldNode& node);
Editor* createGroupEditor(Binding& binding, const FieldNode& node);
Editor* createHtmlEditor(Binding& binding, const FieldNode& node);
Editor* createIdEditor(Binding& binding, const FieldNode& node);
Editor* createJsonEditor(Binding& binding, const FieldNode& node);
Editor* createNumberEditor(Binding& binding, const FieldNode& node);
Editor* createPriorityEditor(Binding& binding, const FieldNode& node);
Editor* createProseViewer(Binding& binding, const FieldNode& node);
Editor* createRangeEditor(Binding& binding, const FieldNode& node);
Editor* createReferenceEditor(Binding& binding, const FieldNode& node);
Editor* createSetEditor(Binding& binding, const FieldNode& node);
Editor* createStoredFileEditor(Binding& binding, const FieldNode& node);
Editor* createStringEditor(Binding& binding, const FieldNode& node);

} // namespace sheetsmith::ui
