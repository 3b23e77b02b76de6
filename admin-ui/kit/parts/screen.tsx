import type { ReactNode } from 'react';

interface Props {
	title: string;
	description?: ReactNode;
	/** Buttons beside the title. */
	actions?: ReactNode;
	children: ReactNode;
}

function Heading( {
	as: Title,
	title,
	description,
	actions,
}: Omit< Props, 'children' > & { as: 'h2' | 'h3' } ) {
	return (
		<div className="kit-heading">
			<div>
				<Title>{ title }</Title>
				{ description && <p>{ description }</p> }
			</div>
			{ actions && <div className="kit-actions">{ actions }</div> }
		</div>
	);
}

/** A tab's page. */
export function Screen( { children, ...heading }: Props ) {
	return (
		<div className="kit-screen">
			<Heading as="h2" { ...heading } />
			{ children }
		</div>
	);
}

export function Card( { children, ...heading }: Props ) {
	return (
		<section className="kit-card" aria-label={ heading.title }>
			<Heading as="h3" { ...heading } />
			{ children }
		</section>
	);
}
