<?php
/** What OForum calls of the Akismet plugin, for PHPStan. */

class Akismet {
	/** @return string|false */
	public static function get_api_key() {}
}
