import type { ComponentType } from 'react';
import { filteredList, type Entry } from '../../kit/filters';

export interface Remedy extends Entry {
	Button: ComponentType;
}

/** Buttons that carry out a finding's remedy. A remedy's id is its finding's. */
export const remedies = filteredList< Remedy >( 'omobile.remedies' );
