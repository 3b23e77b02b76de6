/** Each feature adds its buttons, post actions and screens. None of this loads until one is wanted. */
import.meta.glob( './*/register.ts', { eager: true } );
