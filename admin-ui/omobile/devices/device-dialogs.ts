import type { ComponentType } from 'react';
import { filteredList } from '../../kit/filters';

export interface DeviceDialog {
	id: string;
	/** Of its action in the list of devices. */
	label: string;
	Dialog: ComponentType< { installId: string; onClose: () => void } >;
}

/** What other features can show about one device. */
export const deviceDialogs = filteredList< DeviceDialog >(
	'omobile.deviceDialogs'
);
