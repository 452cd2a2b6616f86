/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Starts the parts of the page. They know each other through the store. */
import {followNetworks} from './data/network.js';
import {startPolling} from './data/polling.js';
import {startMap} from './map/map.js';
import {startDevices} from './panels/devices.js';
import {startFailures} from './panels/failures.js';
import {startIntent} from './panels/intent.js';
import {startIntents} from './panels/intents.js';
import {startLink} from './panels/link.js';
import {startLinks} from './panels/links.js';
import {startOptimize} from './panels/optimize.js';
import {startPath} from './panels/path.js';
import {startHeader} from './shell/header.js';
import {startImport} from './shell/import.js';
import {startTabs} from './shell/tabs.js';
import {startTheme} from './shell/theme.js';

startTheme();
followNetworks();
startHeader();
startImport();
startMap();
startPath();
startIntents();
startIntent();
startLinks();
startLink();
startFailures();
startOptimize();
startDevices();
startTabs();
await startPolling();
