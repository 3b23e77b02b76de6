import type { ReactNode } from 'react';
import { WithQueries } from '../parts/with-queries';
import { layer } from './layer';

const render = layer();

export const closeDialog = (): void => render( null );

export const openDialog = ( dialog: ReactNode ): void =>
	render( <WithQueries>{ dialog }</WithQueries> );
