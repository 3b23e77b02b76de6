import { __ } from '@wordpress/i18n';
import { Component, type ReactNode } from 'react';
import { ErrorState } from '../states/states';

/** Keeps the tabs working when a screen throws, or when an update has replaced its code. */
export class CrashGuard extends Component<
	{ children: ReactNode },
	{ error?: Error }
> {
	override state: { error?: Error } = {};

	static getDerivedStateFromError( error: Error ) {
		return { error };
	}

	override render() {
		const { error } = this.state;

		return error ? (
			<ErrorState
				error={ error }
				retryLabel={ __( 'Reload the page', 'plugin-slug' ) }
				onRetry={ () => window.location.reload() }
			/>
		) : (
			this.props.children
		);
	}
}
