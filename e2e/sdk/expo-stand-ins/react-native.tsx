/** As much of React Native as the quick start uses, drawn in the DOM. */
import type { CSSProperties, ReactNode } from 'react';

type Handler = ( error: unknown, fatal?: boolean ) => void;

declare global {
	const ErrorUtils: {
		getGlobalHandler: () => Handler;
		setGlobalHandler: ( handler: Handler ) => void;
	};
}

let handler: Handler = () => document.body.append( 'The app has stopped.' );
Object.assign( window, {
	ErrorUtils: {
		getGlobalHandler: () => handler,
		setGlobalHandler: ( next: Handler ) => ( handler = next ),
	},
} );

export const Platform = {
	OS: 'android',
	Version: 35,
	constants: { Model: 'Pixel 9' },
} as
	| { OS: 'android'; Version: number; constants: { Model: string } }
	| { OS: 'ios'; Version: string };

export const AppState = {
	addEventListener: (
		_: 'change',
		listener: ( state: 'active' | 'background' | 'inactive' ) => void
	) =>
		window.addEventListener( 'app-state', ( event ) =>
			listener( ( event as CustomEvent ).detail )
		),
};

export const View = ( props: {
	style?: CSSProperties;
	children: ReactNode;
} ) => <div { ...props } />;

export const Text = ( props: { children: ReactNode } ) => <p { ...props } />;

export const Button = ( {
	title,
	onPress,
}: {
	title: string;
	onPress: () => void;
} ) => <button onClick={ onPress }>{ title }</button>;

export const TextInput = ( props: {
	placeholder: string;
	secureTextEntry?: boolean;
	onChangeText: ( text: string ) => void;
} ) => (
	<input
		placeholder={ props.placeholder }
		onChange={ ( event ) => props.onChangeText( event.target.value ) }
	/>
);
