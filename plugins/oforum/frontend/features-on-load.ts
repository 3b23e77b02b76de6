/** What features run on every forum page, a guest's too. These files must stay small, and import no package. */
import.meta.glob( './*/on-load.ts', { eager: true } );
