/** The programs that only the benchmark needs. */
import { capture, which } from '../../shell/processes';
import {
	ensure,
	ensureComposerPackages,
	extension,
	NEEDS,
	type Need,
} from '../../shell/system';

/** Debian puts PHP's version into the name. */
export async function fpmPath(): Promise< string | undefined > {
	const version =
		which( 'php' ) &&
		(
			await capture( 'php', [
				'-r',
				'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION;',
			] )
		).stdout;

	return which( `php-fpm${ version }`, 'php-fpm' );
}

export const BENCH_NEEDS = {
	nginx: {
		name: 'nginx',
		isMet: () => !! which( 'nginx' ),
		debian: [ 'nginx-light' ],
		brew: 'nginx',
	},
	fpm: {
		name: 'PHP-FPM',
		isMet: async () => !! ( await fpmPath() ),
		debian: [ 'php-fpm' ],
		brew: 'php',
	},
	redis: {
		name: 'Redis',
		isMet: () => !! which( 'redis-server' ),
		debian: [ 'redis-server' ],
		brew: 'redis',
	},
	phpRedis: { ...extension( 'redis', 'php-redis' ), brew: undefined },
	profiler: { ...extension( 'excimer', 'php-excimer' ), brew: undefined },
} satisfies Record< string, Need >;

export async function ensureStack( ...more: Need[] ): Promise< void > {
	await ensureComposerPackages();
	// The oldest WordPress brings the classic theme.
	await ensure(
		NEEDS.mysqli,
		NEEDS.curl,
		NEEDS.mariadb,
		NEEDS.oldestWordPress,
		BENCH_NEEDS.nginx,
		BENCH_NEEDS.fpm,
		...more
	);
}
