// SPDX-License-Identifier: EPL-2.0
// The types of the file that the build adds to the page.
import cytoscape from 'cytoscape';

export default cytoscape;
