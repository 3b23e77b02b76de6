import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { queryClient } from '../api/hooks';
import '../kit.css';
import { Shell } from './shell';
import type { App } from './types';

export function mountApp( app: App ): void {
	createRoot( document.getElementById( app.rootId )! ).render(
		<StrictMode>
			<QueryClientProvider client={ queryClient }>
				<Shell app={ app } />
			</QueryClientProvider>
		</StrictMode>
	);
}
