import type { UseQueryResult } from '@tanstack/react-query';
import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { caution, Icon } from '@wordpress/icons';
import type { ReactElement, ReactNode } from 'react';

interface EmptyProps {
	icon: ReactElement;
	title: string;
	/** What the screen is for, and what to do next. */
	children: ReactNode;
	action?: ReactNode;
}

export function Empty( { icon, title, children, action }: EmptyProps ) {
	return (
		<div className="kit-state">
			<span className="kit-state__icon">
				<Icon icon={ icon } size={ 28 } />
			</span>
			<h3>{ title }</h3>
			<p>{ children }</p>
			{ action }
		</div>
	);
}

export function Loading() {
	return (
		<div className="kit-loading" role="status">
			<span className="screen-reader-text">
				{ __( 'Loading…', 'plugin-slug' ) }
			</span>
			<i />
			<i />
			<i />
		</div>
	);
}

export function ErrorState( {
	error,
	onRetry,
	retryLabel,
}: {
	error: Error;
	onRetry: () => void;
	retryLabel?: string;
} ) {
	const retry = (
		<Button variant="secondary" onClick={ onRetry }>
			{ retryLabel ?? __( 'Try again', 'plugin-slug' ) }
		</Button>
	);

	return (
		<div className="kit-error" role="alert">
			<Empty
				icon={ caution }
				title={ __( 'This could not be loaded', 'plugin-slug' ) }
				action={ retry }
			>
				{ error.message }
			</Empty>
		</div>
	);
}

/** Renders a query's data, or its loading or error state. A failed refresh leaves what is shown, and typed, in place. */
export function Loaded< Data >( {
	query,
	children,
}: {
	query: UseQueryResult< Data >;
	children: ( data: Data ) => ReactNode;
} ) {
	if ( query.data === undefined ) {
		return query.error ? (
			<ErrorState
				error={ query.error }
				onRetry={ () => query.refetch() }
			/>
		) : (
			<Loading />
		);
	}

	return (
		<>
			{ query.error && (
				<p className="kit-alert" role="alert">
					{ __( 'This may be out of date.', 'plugin-slug' ) }{ ' ' }
					{ query.error.message }
				</p>
			) }
			{ children( query.data ) }
		</>
	);
}
