<?php
/** What OForum calls of the Akismet plugin, for PHPStan. */

class Akismet {
	/** @return string|false */
	public static function get_api_key() {}

	/**
	 * @param array<string, string> $args
	 * @return string
	 */
	public static function build_query( $args ) {}

	/** @return array<mixed> */
	public static function http_post( string $request, string $path ) {}
}
