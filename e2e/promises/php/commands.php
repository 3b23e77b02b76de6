<?php
/** For WP-CLI's --require: prints the synopsis of each of the plugins' commands, in place of running one. */

function promise_synopses( $command, $name ) {
	$found = $command->can_have_subcommands() ? array() : array( $name => $command->get_synopsis() );
	foreach ( $command->get_subcommands() as $word => $subcommand ) {
		$found += promise_synopses( $subcommand, "{$name} {$word}" );
	}

	return $found;
}

WP_CLI::add_hook(
	'before_invoke:oforum rebuild',
	static function () {
		$commands = WP_CLI::get_root_command()->get_subcommands();
		echo wp_json_encode( promise_synopses( $commands['omobile'], 'omobile' ) + promise_synopses( $commands['oforum'], 'oforum' ) );
		exit;
	}
);
