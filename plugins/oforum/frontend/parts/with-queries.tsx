import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import '../api';
import { queryClient } from '../kit';
import './parts.css';

/** On a forum page, what the admin app's shell provides. */
export const WithQueries = ( { children }: { children: ReactNode } ) => (
	<QueryClientProvider client={ queryClient }>
		{ children }
	</QueryClientProvider>
);
