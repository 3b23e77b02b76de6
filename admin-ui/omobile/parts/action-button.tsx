import { Button } from '@wordpress/components';
import { useState, type ReactNode } from 'react';
import { toast } from '#kit';

interface Props {
	variant: 'primary' | 'secondary' | 'tertiary';
	action: () => Promise< unknown >;
	/** Leave out where the screen itself shows that it worked. */
	success?: string;
	children: ReactNode;
}

/** A button that is busy while its action runs, and reports a failure. */
export function ActionButton( { variant, action, success, children }: Props ) {
	const [ busy, setBusy ] = useState( false );
	const run = async () => {
		setBusy( true );
		await action().then( () => success && toast( success ), toast );
		setBusy( false );
	};

	return (
		<Button
			variant={ variant }
			isBusy={ busy }
			aria-disabled={ busy }
			onClick={ busy ? undefined : run }
		>
			{ children }
		</Button>
	);
}
