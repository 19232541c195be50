export type SkipReason =
  // ASkeleTon's codes.
  | 'abstract_record'
  | 'non_public_lifecycle'
  | 'missing_fixture_strategy'
  | 'missing_instance_strategy'
  | 'unusable_constructor'
  | 'coverage_policy_mutable_parameter'
  | 'coverage_policy_instance_construction'
  | 'unsupported_pointer_pointee'
  | 'unsupported_indirection'
  | 'unsupported_array_shape'
  | 'unsupported_template_parameter'
  | 'unsupported_type'
  | 'unsupported_framework_feature'
  | 'incomplete_type'
  | 'incomplete_record'
  // Ours.
  | 'unsupported_syntax'
  | 'compile_time_only'
  | 'named_module'
  | 'non_public'
  | 'not_exported'
  | 'not_changed'
  | 'tested_through_callers'
  | 'already_tested'
  | 'excluded'
  | 'invalid_annotation'
  | 'undefined_symbol'
  | 'failed_initialiser'
  | 'blocked_by_guard'
  | 'no_valid_case'
  | 'test_does_not_compile'
  | 'failed_verification'
  | 'unreadable_cfg'
  | 'other_options'
  | 'out_of_time'
  | 'folder_in_use';

/** Why a callable gets no test. */
export interface Skip {
  reason: SkipReason;
  /** A sentence that names the type or symbol at fault. */
  detail: string;
  /** The line of configuration, or the action, that would fix it. */
  fix?: string;
}

export const isSkip = (value: object): value is Skip => 'reason' in value;
